import { join } from 'node:path';
import { expect, it } from 'vitest';
import { contentsOf, folderWith } from '../support/folders.ts';
import { pom } from '../support/rule-harness.ts';
import { bootlift } from './command-line.ts';

const files = { 'old/pom.xml': pom(), 'empty/notes.txt': '', 'new/pom.xml': pom({ boot: '3.4.1' }) };

async function scan(folders: string[], ...options: string[]) {
  const directory = folderWith(files);
  const outcome = await bootlift('scan', ...options, ...folders.map((folder) => join(directory, folder)));
  expect(contentsOf(directory)).toEqual(files);
  return { ...outcome, lines: outcome.out.trimEnd().split('\n') };
}

it('prints a line for each repository', async () => {
  const { status, lines } = await scan(['old', 'new']);
  expect(status).toBe(0);
  expect(lines).toEqual([
    expect.stringMatching(/old +Boot 2\.7\.18 +ready +1 file/),
    expect.stringMatching(/new +already on Boot 3\.4\.1 \(pom\.xml\)/),
  ]);
});

it('goes on after a folder that it cannot analyse, and ends with status 2', async () => {
  const { status, lines } = await scan(['empty', 'missing', 'old'], '--format=json');
  expect(status).toBe(2);
  expect(lines.map((line) => JSON.parse(line))).toMatchObject([
    { version: 1, directory: expect.stringMatching(/empty$/), error: expect.any(String) },
    { error: expect.stringContaining('no such file or directory') },
    { version: 1, outcome: 'migrated', files: [{ path: 'pom.xml', status: 'modified' }] },
  ]);
});

it('prints a Markdown row, or a SARIF run, for each', async () => {
  expect((await scan(['old', 'new'], '--format=markdown')).lines).toHaveLength(4);
  expect(JSON.parse((await scan(['old', 'new'], '--format=sarif')).out).runs).toHaveLength(2);
});
