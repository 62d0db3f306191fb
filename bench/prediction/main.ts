// Migrates a copy of each checkout in a folder, and compares the blockers with the files that the compiler rejects.
// This runs their builds.
import { createHash } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { Command } from 'commander';
import { InputError } from '../../src/text/input-error.ts';
import { scanFolder } from '../../src/workspace/migrate-folder.ts';
import { writeChanges } from '../../src/workspace/write-changes.ts';
import { checkoutsIn, freshCopy, stored } from '../corpus/checkouts.ts';
import { readSettings } from '../corpus/settings.ts';
import { compileAll } from './compile.ts';
import { compiles, type Row, renderTable } from './table.ts';

const program = new Command('bench:prediction')
  .argument('<folder>', 'a folder of checkouts, each with an optional <name>.json beside it')
  .argument('[names...]', 'only these checkouts')
  .option('--work <folder>', 'where copies, logs and results are kept', join(tmpdir(), 'bootlift-prediction'))
  .option('--skip <rules>', 'rules or stages to leave out, with commas between them')
  .parse();
const [folder = '', ...names] = program.args;
const { work, skip } = program.opts<{ work: string; skip?: string }>();

const rows: Row[] = [];
for (const name of names.length > 0 ? names : checkoutsIn(folder)) {
  console.error(`${name}…`);
  try {
    rows.push(await measure(name));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    console.log(`${name}: not migrated: ${error.message}`);
  }
}
console.log(renderTable(rows));

async function measure(name: string): Promise<Row> {
  const checkout = resolve(folder, name);
  const settings = readSettings(checkout);
  const home = resolve(work, name);
  mkdirSync(home, { recursive: true });
  const { files, findings } = await scanFolder(checkout, { skip: skip?.split(',') });
  writeFileSync(join(home, 'findings.json'), JSON.stringify(findings, null, 2));

  // A change that only alters findings needs no new build.
  const hash = createHash('sha256').update(JSON.stringify(settings));
  for (const { path, after } of files) hash.update(path).update(after ?? '');
  const after = await stored(join(home, `after-${hash.digest('hex').slice(0, 12)}.json`), true, () => {
    const copy = freshCopy(checkout, join(home, 'after'));
    writeChanges(copy, files);
    return compileAll(copy, settings, settings.env);
  });
  const before = compiles(after)
    ? undefined
    : await stored(join(home, 'before.json'), true, () =>
        compileAll(freshCopy(checkout, join(home, 'before')), settings, { ...settings.env, ...settings.envBefore }),
      );
  const blockers = findings.filter(({ severity }) => severity === 'blocker').map(({ path }) => path);
  return { name, after, before, blockers };
}
