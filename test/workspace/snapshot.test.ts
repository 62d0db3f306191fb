import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { uncommittedFiles } from '../../src/workspace/git.ts';
import { openSnapshot } from '../../src/workspace/snapshot.ts';
import { folderWith, git, repositoryWith, writeFiles } from '../support/folders.ts';

const empty = (...paths: string[]) => Object.fromEntries(paths.map((path) => [path, '']));

describe.each([
  ['a plain folder', folderWith],
  ['a git repository', repositoryWith],
])('the snapshot of %s', (_, create) => {
  it('leaves out build output, but not packages, modules and scripts with such names', () => {
    const kept = [
      'bin/start.sh',
      'build/Dockerfile',
      'gradle-app/build.gradle',
      'gradle-app/core/src/main/kotlin/a/build/B.kt',
      'modules/pom.xml',
      'modules/target/pom.xml',
      'pom.xml',
      'src/main/java/a/target/A.java',
    ];
    const output = [
      'target/classes/application.yml',
      'gradle-app/build/resources/main/application.yml',
      'gradle-app/core/build/generated/A.java',
      'gradle-app/bin/main/application.yml',
      'gradle-app/out/production/application.yml',
      'gradle-app/.gradle/state',
      'src/main/webapp/node_modules/a/pom.xml',
    ];
    expect(openSnapshot(create(empty(...kept, ...output))).paths).toEqual(kept);
  });

  it('follows nested ignore files and their exceptions', () => {
    const directory = create({
      '.gitignore': '*.log\n/local/\ntarget/\n',
      'a/.gitignore': '!keep.log\nsecret.yml\n',
      ...empty('x.log', 'X.LOG', 'local/a', 'a/local/b', 'a/keep.log', 'a/b/secret.yml', 'secret.yml'),
      ...empty('src/main/java/a/target/A.java', 'src/main/java/a/target/a.log'),
    });
    expect(openSnapshot(directory).paths).toEqual([
      '.gitignore',
      'X.LOG',
      'a/.gitignore',
      'a/keep.log',
      'a/local/b',
      'secret.yml',
      'src/main/java/a/target/A.java',
    ]);
  });

  it('names links and nested repositories, and looks into neither', () => {
    const outside = folderWith({ 'pom.xml': 'outside' });
    const directory = create({ 'a.txt': 'inside' });
    symlinkSync(outside, join(directory, 'folder'));
    symlinkSync(join(outside, 'pom.xml'), join(directory, 'pom.xml'));
    writeFiles(directory, { 'vendor/.git': 'gitdir: nowhere', 'vendor/pom.xml': '' });

    const snapshot = openSnapshot(directory);

    expect(snapshot.paths).toEqual(['a.txt']);
    expect(snapshot.leftOut).toEqual([
      { path: 'folder', kind: 'symbolic link' },
      { path: 'pom.xml', kind: 'symbolic link' },
      { path: 'vendor', kind: 'nested repository' },
    ]);
    expect(() => snapshot.read('folder/pom.xml')).toThrow('folder/pom.xml: is not a file of the repository');
  });
});

it('keeps a tracked file that a pattern matches, and obeys the ignore files above the folder', () => {
  const directory = repositoryWith({ '.gitignore': '*.yml\n', ...empty('app/tracked.yml', 'app/local.yml') });
  git(directory, 'add', '--force', 'app/tracked.yml');
  expect(openSnapshot(join(directory, 'app')).paths).toEqual(['tracked.yml']);
});

it.each(['work', 'work/deep'])('reads %s although a repository around it ignores it', (folder) => {
  const directory = repositoryWith({ '.gitignore': 'work/\n', [`${folder}/pom.xml`]: '' });
  expect(openSnapshot(join(directory, folder)).paths).toEqual(['pom.xml']);
});

it('names a file that cannot be read, and a folder that is not there', () => {
  const directory = folderWith(empty('gone.xml', 'swapped.xml', 'other.xml'));
  const snapshot = openSnapshot(directory);
  rmSync(join(directory, 'gone.xml'));
  rmSync(join(directory, 'swapped.xml'));
  symlinkSync('other.xml', join(directory, 'swapped.xml'));

  expect(() => snapshot.read('gone.xml')).toThrow('gone.xml: cannot be read: no such file or directory');
  expect(() => snapshot.read('swapped.xml')).toThrow('swapped.xml: cannot be read');
  expect(() => openSnapshot(join(directory, 'missing'))).toThrow(/missing: cannot be read: no such file/);
});

it('lists the uncommitted files of a subfolder by their paths from it', () => {
  const directory = repositoryWith(empty('app/pom.xml', 'app/same.txt', 'other.txt'));
  writeFiles(directory, { 'app/pom.xml': 'changed', 'app/src/New.java': '', 'other.txt': 'changed' });
  expect(uncommittedFiles(join(directory, 'app'))).toEqual({ modified: ['pom.xml'], untracked: ['src/New.java'] });
});
