import { expect, test } from 'vitest';
import { BRANCH, bootApplication, CONFIG, SOURCE } from '../../support/github/applications.ts';
import { useBot } from '../../support/github/bot.ts';
import type { CheckRun } from '../../support/github/model.ts';
import { pullsOf, repliesOn } from '../../support/github/people.ts';

const bot = useBot();

const stamped = (line: string) => `2026-01-01T00:00:00.0000000Z ${line}\n`;
const COMPILE_ERROR = stamped(
  `[ERROR] /home/runner/work/shop/shop/${SOURCE}:[3,24] package javax.servlet does not exist`,
);
const missing = (what: string) =>
  stamped(`org.graalvm.nativeimage.MissingReflectionRegistrationError: Cannot reflectively access ${what}.`);
const missingClass = (name: string) => missing(`the class '${name}'`);

async function openPull(files = {}) {
  const shop = bot.github.addRepository('shop', { ...bootApplication(), ...files });
  await bot.ask(shop, '/bootlift migrate');
  const [pull] = pullsOf(shop);
  return {
    shop,
    head: shop.git.head(BRANCH),
    comments: () => repliesOn(pull),
    metadata: (name: string) =>
      shop.git.read(BRANCH, shop.git.list(BRANCH).find(({ path }) => path.endsWith(name))!.path)!.toString(),
    finish: async (...runs: Partial<CheckRun>[]) => {
      const delivery = await bot.people.finishChecks(shop, BRANCH, runs);
      await bot.settle();
      return delivery;
    },
  };
}

test('keeps one comment with cause, file and fix, and turns it when the checks pass', async () => {
  const { shop, head, comments, finish } = await openPull();
  await finish({ name: 'lint', conclusion: 'success' });
  expect(comments()).toEqual([]);

  await finish({ log: COMPILE_ERROR });
  expect(comments()).toEqual([expect.stringMatching(/^### 1 check failed/)]);
  expect(comments()[0]).toContain(`/blob/${head}/${SOURCE}#L3): \`package javax.servlet does not exist\`<br>**Fix:** `);

  await finish({ name: 'jenkins', app: 'jenkins', log: 'Something else went wrong' });
  expect(comments()).toEqual([expect.stringMatching(/^### 2 checks failed[^]*`jenkins`[^]*no cause that I recognise/)]);

  shop.git.commit(BRANCH, { 'fix.txt': '' });
  await finish({ conclusion: 'success' }, { conclusion: 'skipped' });
  expect(comments()).toEqual([expect.stringMatching(/^### The checks pass/)]);
});

test('adds missing hints for three rounds, keeps them over a rebase, and then stops', async () => {
  const { shop, head, comments, finish, metadata } = await openPull();
  await bot.github.webhooks.repeat(await finish({ log: missingClass('com.example.One') }));
  await finish({
    log: stamped("MissingResourceRegistrationError: Cannot access resource at path 'mail/welcome.txt'."),
  });
  await finish({ log: missing("the proxy class inheriting ['com.example.Api','java.io.Serializable']") });
  expect(shop.git.log(`${head}..${BRANCH}`)).toHaveLength(3);
  expect(comments()).toEqual([expect.stringContaining('round 3 of at most 3')]);

  await bot.people.push(shop, { 'README.md': '' });
  expect(await bot.ask(shop, '/bootlift rebase')).toMatch(/^Updated/);
  expect(JSON.parse(metadata('reflect-config.json'))).toEqual([expect.objectContaining({ name: 'com.example.One' })]);
  expect(metadata('resource-config.json')).toContain('mail/welcome.txt');
  expect(JSON.parse(metadata('proxy-config.json'))).toEqual([
    { interfaces: ['com.example.Api', 'java.io.Serializable'] },
  ]);

  const rebased = shop.git.head(BRANCH);
  await finish({ log: missingClass('com.example.Four') });
  expect(shop.git.head(BRANCH)).toBe(rebased);
  expect(comments()).toEqual([expect.stringContaining('after 3 rounds of hints, so I have stopped')]);
});

test("adds its round on top of a person's commit, once, though the push is answered with 502", async () => {
  const { shop, comments, finish } = await openPull();
  const theirs = shop.git.commit(BRANCH, { 'fix.txt': '' });
  bot.github.fail('git:push', { afterEffect: true });
  await finish({ log: missingClass('com.example.One') });

  expect(shop.git.log(`${theirs}..${BRANCH}`).map(({ parents }) => parents)).toEqual([[theirs]]);
  expect(comments()).toEqual([expect.stringContaining('round 1 of at most 3: `com.example.One` (reflection)')]);

  await finish({ log: missingClass('com.example.One') });
  expect(comments()).toEqual([expect.stringContaining('already registers what the log asks for')]);
});

test('makes code only of well-formed names', async () => {
  const { shop, head, finish } = await openPull();
  const log =
    missingClass('a.B"},{"name":"c') +
    missingClass('a.B;exec(1)') +
    stamped("SomeError: Cannot access resource at path '../../secrets'.");
  await finish({ log });
  expect(shop.git.head(BRANCH)).toBe(head);
});

test('waits for the other checks, and finds the cause at the end of a very long log', async () => {
  const { shop, head, comments, finish } = await openPull();
  const log = stamped('Downloading'.padEnd(1000, '.')).repeat(6000) + missingClass('com.example.One');
  await finish({ log }, { name: 'slow', conclusion: null });
  expect([shop.git.head(BRANCH), comments()]).toEqual([
    head,
    [expect.stringContaining('when the other checks have finished')],
  ]);

  shop.checkRuns[1].conclusion = 'success';
  await finish();
  expect(shop.git.log(`${head}..${BRANCH}`)).toHaveLength(1);
});

test('pushes nothing when rounds are turned off, and ignores the checks of an older commit', async () => {
  const { shop, head, comments, finish } = await openPull({ [CONFIG]: 'limits: { hintRounds: 0 }' });
  const delivery = await finish({ log: missingClass('com.example.One') });
  expect([shop.git.head(BRANCH), comments()]).toEqual([head, [expect.stringContaining('I add no hints here')]]);

  shop.git.commit(BRANCH, { 'fix.txt': '' });
  bot.github.steps = [];
  await bot.github.webhooks.repeat(delivery);
  await bot.settle();
  expect(bot.github.count('checks/list-for-ref')).toBe(0);
});
