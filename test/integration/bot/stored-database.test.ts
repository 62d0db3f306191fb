import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BRANCH, bootApplication } from '../../support/github/applications.ts';
import { WRITER } from '../../support/github/model.ts';
import { pullsOf, repliesOn } from '../../support/github/people.ts';
import { createDatabase, deploy, query } from '../../support/github/processes.ts';

async function restored() {
  const DATABASE_URL = await createDatabase();
  await query(DATABASE_URL, readFileSync(new URL('samples/database-v1.sql', import.meta.url), 'utf8'));
  return { DATABASE_URL, ...(await deploy({ DATABASE_URL })) };
}

test('opens a stored database of version 1, and carries out every job that waits in it', async () => {
  const { github, serve } = await restored();
  github.installationId = 42;
  const home = github.addRepository('.github', { 'README.md': '' });
  const shop = Object.assign(github.addRepository('shop', bootApplication()), { id: 4200 });
  const issue = github.addIssue(shop, { user: WRITER, title: 'Upgrade', body: '' });
  const server = await serve();
  await server.settle();

  const done = server.logs().filter(({ msg }) => msg === 'Job done');
  const kinds = 'command tick run open refresh checks sweep dashboard sweep-all redeliver'.split(' ');
  expect(new Set(done.map(({ kind }) => kind))).toEqual(new Set(kinds));
  expect([pullsOf(shop).length, repliesOn(issue).length]).toEqual([1, 3]);
  expect(shop.git.read(BRANCH, 'pom.xml')?.toString()).toContain('<java.version>21<');
  expect(home.issues[0].body).toContain('`shop`');
});

test('refuses a database that a newer version has upgraded', async () => {
  const { DATABASE_URL, start } = await restored();
  await query(DATABASE_URL, 'INSERT INTO bootlift.versions VALUES (999)');
  expect(await start(['serve']).ended).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('written by a newer Bootlift'),
  });
});
