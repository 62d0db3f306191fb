// Migrates a copy of each checkout in a folder, and builds, tests and starts it before and after. This runs their code.
import { writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { Command } from 'commander';
import { InputError } from '../../src/text/input-error.ts';
import { migrateFolder } from '../../src/workspace/migrate-folder.ts';
import { checkoutsIn, freshCopy, stored } from './checkouts.ts';
import { type Measurement, measure } from './measure.ts';
import { readSettings, type Settings } from './settings.ts';
import { type Row, renderTable } from './table.ts';

const program = new Command('bench:corpus')
  .argument('<folder>', 'a folder of checkouts, each with an optional <name>.json beside it')
  .argument('[names...]', 'only these checkouts')
  .option('--work <folder>', 'where copies, logs and results are kept', join(tmpdir(), 'bootlift-corpus'))
  .option('--resume', 'reuse the results after migration too; those before it always are')
  .parse();
const [folder = '', ...names] = program.args;
const { work, resume } = program.opts<{ work: string; resume?: boolean }>();

const rows: Row[] = [];
for (const name of names.length > 0 ? names : checkoutsIn(folder)) {
  const checkout = resolve(folder, name);
  const settings = readSettings(checkout);
  const home = resolve(work, name);
  console.error(`${name}…`);
  const before = await stored(join(home, 'before.json'), true, () =>
    measureWith({ ...settings.env, ...settings.envBefore }, freshCopy(checkout, join(home, 'before')), settings),
  );
  rows.push({
    name,
    before,
    ...(await stored(join(home, 'after.json'), resume === true, () =>
      migrateAndMeasure(freshCopy(checkout, join(home, 'after')), settings),
    )),
  });
}
console.log(renderTable(rows));

async function migrateAndMeasure(copy: string, settings: Settings): Promise<Omit<Row, 'name' | 'before'>> {
  try {
    const { files, findings } = await migrateFolder(copy, { force: true });
    writeFileSync(`${copy}-findings.json`, JSON.stringify(findings, null, 2));
    const blockers = findings.filter(({ severity }) => severity === 'blocker').map(({ path }) => path);
    return { after: await measureWith(settings.env, copy, settings), changedFiles: files.length, blockers };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    console.error(error.message);
    return { after: undefined, changedFiles: 0, blockers: [] };
  }
}

async function measureWith(env: Record<string, string>, copy: string, settings: Settings): Promise<Measurement> {
  const outer = process.env;
  process.env = { ...outer, ...env };
  try {
    return await measure(copy, settings, `${copy}-logs`);
  } finally {
    process.env = outer;
  }
}
