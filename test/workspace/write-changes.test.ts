import { chmodSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { writeChanges } from '../../src/workspace/write-changes.ts';
import { contentsOf, folderWith } from '../support/folders.ts';

const bytes = (text?: string) => (text === undefined ? undefined : Buffer.from(text));
const change = (path: string, before?: string, after?: string) => ({
  path,
  before: bytes(before),
  after: bytes(after),
});

it('changes, creates and deletes files, keeps modes and removes the folders that it empties', () => {
  const directory = folderWith({ 'run.sh': 'old', 'old/deep/a.txt': 'a' });
  chmodSync(join(directory, 'run.sh'), 0o775);

  writeChanges(directory, [
    change('run.sh', 'old', 'new'),
    change('old/deep/a.txt', 'a'),
    change('new/a', undefined, ''),
  ]);

  expect(contentsOf(directory)).toEqual({ 'run.sh': 'new', 'new/a': '' });
  expect(readdirSync(directory)).toEqual(['new', 'run.sh']);
  expect(statSync(join(directory, 'run.sh')).mode & 0o777).toBe(0o775);
});

it.each([
  [change('b.txt', 'stale', 'new'), 'b.txt: cannot be written: it changed after Bootlift read it'],
  [change('b.txt', undefined, 'new'), 'b.txt: cannot be written: something that Bootlift did not read'],
  [change('b.txt/c.txt', undefined, 'new'), 'b.txt/c.txt: cannot be written: not a directory'],
  [change('../c.txt', undefined, 'new'), 'outside the working tree'],
  [change('.git/config', undefined, 'new'), 'outside the working tree'],
  [change('folder/c.txt', undefined, 'new'), 'folder is a symbolic link'],
  [change('link.txt', 'outside', 'new'), 'link.txt is a symbolic link'],
])('writes nothing when one change is refused: %#', (refused, message) => {
  const outside = folderWith({ 'file.txt': 'outside' });
  const directory = folderWith({ 'a.txt': 'a', 'b.txt': 'b' });
  symlinkSync(outside, join(directory, 'folder'));
  symlinkSync(join(outside, 'file.txt'), join(directory, 'link.txt'));

  expect(() => writeChanges(directory, [change('a.txt', 'a', 'new'), refused])).toThrow(message);

  expect(contentsOf(directory)).toMatchObject({ 'a.txt': 'a', 'b.txt': 'b' });
  expect(contentsOf(outside)).toEqual({ 'file.txt': 'outside' });
});

it('undoes what it has written when a later file fails', () => {
  const directory = folderWith({ 'a.txt': 'a', 'b.txt': 'b' });
  // The last two pass every check, but one needs a file where the other makes a folder.
  const changes = [
    change('a.txt', 'a', 'new'),
    change('b.txt', 'b'),
    change('c/d.txt', undefined, 'new'),
    change('c', undefined, 'new'),
  ];

  expect(() => writeChanges(directory, changes)).toThrow('c: cannot be written');

  expect(contentsOf(directory)).toEqual({ 'a.txt': 'a', 'b.txt': 'b' });
  expect(readdirSync(directory)).toEqual(['a.txt', 'b.txt']);
});
