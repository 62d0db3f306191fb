import { spawnSync } from 'node:child_process';

export interface Measurement {
  readonly seconds: number;
  /** Of all threads, so it can exceed the time on the clock. Other work on the machine disturbs it less. */
  readonly cpuSeconds: number;
  readonly peakMegabytes: number;
}

const REPORT_USAGE = `data:text/javascript,process.on('exit', () =>
  process.getBuiltinModule('fs').writeSync(3, JSON.stringify(process.resourceUsage())))`;

/** Runs a script in a new Node process, with its output thrown away. */
export function measure(node: string, args: readonly string[]): Measurement {
  const start = performance.now();
  const { status, output, error } = spawnSync(node, ['--import', REPORT_USAGE, ...args], {
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
    encoding: 'utf8',
    maxBuffer: Number.POSITIVE_INFINITY,
  });
  const seconds = (performance.now() - start) / 1000;
  // Status 1 with no trace is a migration that left blockers.
  if (error || (status !== 0 && (status !== 1 || /^\s+at /m.test(output[2] ?? '')))) {
    throw error ?? new Error(`${args.join(' ')} ended with status ${status}:\n${output[2]}`);
  }
  const usage = JSON.parse(output[3] ?? '') as NodeJS.ResourceUsage;
  return { seconds, cpuSeconds: (usage.userCPUTime + usage.systemCPUTime) / 1e6, peakMegabytes: usage.maxRSS / 1024 };
}

/** The median times and the highest peak. */
export function summarise(runs: readonly Measurement[]): Measurement {
  const median = (values: number[]): number =>
    values.sort((a, b) => a - b)[Math.floor(values.length / 2)] ?? Number.NaN;
  return {
    seconds: median(runs.map((run) => run.seconds)),
    cpuSeconds: median(runs.map((run) => run.cpuSeconds)),
    peakMegabytes: Math.max(...runs.map((run) => run.peakMegabytes)),
  };
}
