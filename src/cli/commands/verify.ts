import { constants } from 'node:os';
import { buildHeading, stageLines, verificationSummary } from '../../report/verification.ts';
import type { VerifyOptions } from '../../verify/options.ts';
import { verifyFolder } from '../../verify/verify.ts';
import { EXIT } from '../exit-status.ts';
import { jsonText } from '../print-result.ts';
import type { Terminal } from '../terminal.ts';

interface VerifyFlags extends Pick<VerifyOptions, 'native' | 'wrapper' | 'tool' | 'skip'> {
  readonly buildArg?: string[];
  readonly appArg?: string[];
  readonly startTimeout?: number;
  readonly logDir?: string;
  readonly verbose?: boolean;
  readonly format: 'text' | 'json';
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const TICK_MS = 1000;

export async function verify(directory: string, flags: VerifyFlags, terminal: Terminal): Promise<number> {
  const lines = flags.format === 'json' ? terminal.err : terminal.out;
  let activity = { text: 'Finding the build tool', since: Date.now() };
  const ticker = setInterval(() => terminal.progress(activity.text, Date.now() - activity.since), TICK_MS);
  for (const signal of SIGNALS) process.on(signal, exitOn);
  try {
    const verification = await verifyFolder(directory, {
      native: flags.native,
      wrapper: flags.wrapper,
      tool: flags.tool,
      skip: flags.skip,
      buildArgs: flags.buildArg,
      appArgs: flags.appArg,
      startTimeoutSeconds: flags.startTimeout,
      logDirectory: flags.logDir,
      onBuild: (build) => lines.write(buildHeading(build, lines.paint)),
      onStageStart: (stage, application) => {
        activity = { text: `  Running ${stage}${application ? ` in ${application}` : ''}`, since: Date.now() };
      },
      onStageEnd: (outcome) => lines.write(stageLines(outcome, lines.paint)),
      onOutput: flags.verbose ? (text) => terminal.err.write(text) : undefined,
    });
    lines.write(verificationSummary(verification, lines.paint));
    if (flags.format === 'json') terminal.out.write(jsonText(verification));
    return verification.passed ? EXIT.done : EXIT.problems;
  } finally {
    clearInterval(ticker);
    for (const signal of SIGNALS) process.off(signal, exitOn);
  }
}

// A build runs in a process group of its own, which Ctrl-C does not reach: exiting in order is what ends it.
function exitOn(signal: NodeJS.Signals): void {
  process.exit(128 + constants.signals[signal]);
}
