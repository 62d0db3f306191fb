import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { verifyFolder } from '../../../src/verify/verify.ts';
import { openSnapshot } from '../../../src/workspace/snapshot.ts';
import { git } from '../../support/folders.ts';
import { pullsOf, repliesOn } from '../../support/github/people.ts';
import { deploy } from '../../support/github/processes.ts';
import { copyFixture, temporaryFolder } from '../../support/jvm.ts';

test('a comment becomes a pull request that compiles, passes its tests and starts in AOT mode', async () => {
  const { github, people, serve } = await deploy();
  const fixture = copyFixture('bookshelf');
  const files = openSnapshot(fixture).paths.map((path) => [path, readFileSync(join(fixture, path))]);
  const bookshelf = github.addRepository('bookshelf', Object.fromEntries(files));
  const server = await serve();

  const { issue, comment } = await people.comment(bookshelf, '/bootlift migrate');
  await server.settle();
  expect((await server.stop('SIGTERM')).status).toBe(0);

  const [pull] = pullsOf(bookshelf);
  expect([...comment.reactions]).toEqual(['eyes']);
  expect(repliesOn(issue)).toEqual([expect.stringContaining(`(${github.url}/acme/bookshelf/pull/${pull.number})`)]);
  expect(pull.pull!.draft).toBe(false);
  expect(github.violations).toEqual([]);

  const clone = temporaryFolder('pull-request');
  git(clone, 'clone', '--branch', pull.pull!.head, bookshelf.git.directory, '.');
  expect(readFileSync(join(clone, 'pom.xml'), 'utf8')).toMatch(/starter-parent<\/artifactId>\s*<version>3\.5\./);
  const [{ stages }] = (await verifyFolder(clone)).builds;
  expect(stages).toMatchObject(['compile', 'test', 'aot', 'aot-start'].map((stage) => ({ stage, status: 'passed' })));
  expect(stages[1].tests?.passed).toBeGreaterThan(0);
});
