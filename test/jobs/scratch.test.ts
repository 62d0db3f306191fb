import { existsSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Scratch } from '../../src/jobs/scratch.ts';
import { folderWith } from '../support/folders.ts';

test('removes what a dead process left, and nothing of a living one or of anybody else', async () => {
  const parent = folderWith({ 'bootlift-clones-dead/clone-1/pom.xml': '', 'other/file': '' });
  const first = await Scratch.open(parent);
  await first.withFolder(async (directory) => {
    await (await Scratch.open(parent)).close();
    expect(existsSync(directory)).toBe(true);
  });
  await first.close();
  expect(readdirSync(parent)).toEqual(['other']);
});

test('removes a folder whose work fails', async () => {
  const scratch = await Scratch.open(folderWith());
  const directory = await scratch.withFolder((folder) => Promise.reject(folder)).catch((folder: string) => folder);
  expect(existsSync(directory)).toBe(false);
  await scratch.close();
});
