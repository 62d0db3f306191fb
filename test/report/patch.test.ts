import { join } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import type { FileChange } from '../../src/engine/result.ts';
import { patchOf } from '../../src/report/patch.ts';
import { contentsOf, folderWith, git, repositoryWith } from '../support/folders.ts';

const side = (files: FileChange[], which: 'before' | 'after') =>
  Object.fromEntries(files.flatMap((file) => (file[which] === undefined ? [] : [[file.path, file[which]]])));

function apply(directory: string, patch: Buffer) {
  git(directory, 'apply', join(folderWith({ patch }), 'patch'));
}

it('takes any bytes to any bytes through git apply', () => {
  const pieces = [
    '\n',
    '\r\n',
    '\r',
    '\0',
    '\n\0',
    'a',
    'b\n',
    '\t',
    ' ',
    '\xff\xfe',
    '\x85',
    '\\',
    '-- ',
    '++ ',
    '@@ ',
  ];
  const bytes = fc
    .array(fc.constantFrom(...pieces), { maxLength: 40 })
    .map((all) => Buffer.from(all.join(''), 'latin1'));
  const content = fc.option(bytes, { nil: undefined });
  const names = ['plain.txt', 'with space.txt', 'größe/配置.yml', 'quo"te\\.txt', 'tab\t.txt'];
  const files = fc
    .sample(fc.tuple(content, content), { seed: 1, numRuns: 300 })
    .filter(([before, after]) => before?.toString('hex') !== after?.toString('hex'))
    .map(([before, after], index) => ({ path: `${index}-${names[index % names.length]}`, before, after }));
  const directory = folderWith(side(files, 'before'));

  apply(directory, patchOf(files));

  expect(contentsOf(directory)).toEqual(contentsOf(folderWith(side(files, 'after'))));
});

it.each(['', 'service'])('applies from "%s" when the migrated folder is part of a repository', (from) => {
  const directory = repositoryWith({ 'service/pom.xml': 'old\n' });
  const files = [{ path: 'pom.xml', before: Buffer.from('old\n'), after: Buffer.from('new\n') }];

  apply(join(directory, from), patchOf(files, 'service/'));

  expect(contentsOf(directory)).toEqual({ 'service/pom.xml': 'new\n' });
});
