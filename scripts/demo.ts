// Migrates a copy of the bundled application, and shows the diff and the text of its pull request.
import { cpSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { processTerminal } from '../src/cli/terminal.ts';
import { migrate, patchOf, pullRequestBody, pullRequestTitle } from '../src/index.ts';
import { openSnapshot } from '../src/workspace/snapshot.ts';

const original = join(import.meta.dirname, '../fixtures/bookshelf');
const copy = mkdtempSync(join(tmpdir(), 'bootlift-demo-'));
for (const path of openSnapshot(original).paths) cpSync(join(original, path), join(copy, path));
const result = await migrate(copy, { force: true });

const { out } = processTerminal();
const heading = (text: string): void => out.write(`\n${out.paint('bold', `━━━ ${text} `.padEnd(80, '━'))}\n\n`);
heading('The diff');
out.write(patchOf(result.files, '', out.paint));
heading(`The pull request: ${pullRequestTitle(result)}`);
out.write(`${pullRequestBody(result)}\n`);
heading('Next');
out.write(`The migrated copy is in ${copy}. With a JDK 17 and Maven, build, test and start it:\n\n`);
out.write(`  npm run bootlift -- verify ${copy}\n`);
