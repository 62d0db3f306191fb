// Times `bootlift migrate --dry-run`, as built, beside a baseline that only reads and parses every source file.
// Usage: npm run bench -- [--sizes 25,1200] [--runs 5] [--node <program>] [folder of a real project]...
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { stripTypeScriptTypes } from 'node:module';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { table } from '../../src/report/markdown.ts';
import { openSnapshot } from '../../src/workspace/snapshot.ts';
import { generateProject } from './generate.ts';
import { type Measurement, measure, summarise } from './measure.ts';

const ROOT = join(import.meta.dirname, '../..');
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    sizes: { type: 'string' },
    runs: { type: 'string', default: '5' },
    node: { type: 'string', default: process.execPath },
  },
});
const sizes = values.sizes?.split(',').map(Number) ?? (positionals.length > 0 ? [] : [25, 1200, 12_000]);

// As plain JavaScript, so that the baseline does not pay for stripping types when the built command does not.
const baselineScript = join(ROOT, 'node_modules/.cache/bootlift/baseline.mjs');
mkdirSync(dirname(baselineScript), { recursive: true });
writeFileSync(baselineScript, stripTypeScriptTypes(readFileSync(join(import.meta.dirname, 'baseline.ts'), 'utf8')));

function rowFor(name: string, directory: string): string[] {
  console.error(`Measuring ${name}`);
  const snapshot = openSnapshot(directory);
  const sources = snapshot.paths.filter((path) => /\.(?:java|kt)$/.test(path));
  const megabytes = sources.reduce((total, path) => total + snapshot.read(path).length, 0) / 1e6;
  const pair = (): [Measurement, Measurement] => [
    measure(values.node, [baselineScript, directory, join(ROOT, 'grammars')]),
    measure(values.node, [join(ROOT, 'dist/cli/main.js'), 'migrate', '--dry-run', directory]),
  ];
  // The first pair warms the file cache and is not counted. Taking turns spreads any disturbance over both.
  const pairs = Array.from({ length: Number(values.runs) + 1 }, pair).slice(1);
  const [baseline, migrate] = [summarise(pairs.map(([first]) => first)), summarise(pairs.map(([, second]) => second))];
  const times = ({ seconds, cpuSeconds }: Measurement): string => `${seconds.toFixed(2)} s (${cpuSeconds.toFixed(2)})`;
  const ratios = `${(migrate.seconds / baseline.seconds).toFixed(2)} (${(migrate.cpuSeconds / baseline.cpuSeconds).toFixed(2)})`;
  return [
    name,
    String(sources.length),
    megabytes.toFixed(1),
    times(baseline),
    times(migrate),
    ratios,
    `${Math.round(migrate.peakMegabytes)} MB`,
  ];
}

function generatedRow(size: number): string[] {
  const directory = mkdtempSync(join(tmpdir(), 'bootlift-bench-'));
  try {
    generateProject(directory, size);
    return rowFor(`generated ${size}`, directory);
  } finally {
    rmSync(directory, { recursive: true });
  }
}

const rows = [...sizes.map(generatedRow), ...positionals.map((folder) => rowFor(basename(folder), folder))];
console.log(
  table(['Project', 'Source files', 'MB', 'Baseline (CPU)', 'migrate (CPU)', 'Ratio (CPU)', 'Peak memory'], rows),
);
console.log(`\nMedians of ${values.runs} runs on ${availableParallelism()} cores of ${cpus()[0]?.model}.`);
