import { describe, expect, test } from 'vitest';
import { BRANCH, blockedBuild, bootApplication, CONFIG, SOURCE, WORKFLOW } from '../../support/github/applications.ts';
import { useBot } from '../../support/github/bot.ts';
import { BOT, type Repository, WRITER } from '../../support/github/model.ts';
import { pullsOf, repliesOn } from '../../support/github/people.ts';

const bot = useBot();
const CI = '.github/workflows/ci.yml';
const addApplication = (files = {}, settings = {}) =>
  bot.github.addRepository('shop', { ...bootApplication(), ...files }, settings);

async function migrated(files = {}, settings = {}, command = '/bootlift migrate') {
  const shop = addApplication(files, settings);
  const reply = await bot.ask(shop, command);
  return { shop, reply, pull: pullsOf(shop)[0], head: shop.git.head(BRANCH) };
}

async function push(shop: Repository, files: Record<string, string | null>) {
  await bot.people.push(shop, files);
  await bot.settle();
}

const isOnBase = (shop: Repository) => shop.git.log(`${BRANCH}..main`).length === 0;

describe('when the base moves', () => {
  test('without a conflict the branch is left alone until somebody asks, and keeps its options', async () => {
    const { shop, pull, head } = await migrated({}, {}, '/bootlift migrate --skip jakarta');
    await push(shop, { 'README.md': 'Hello' });
    expect(shop.git.head(BRANCH)).toBe(head);

    expect(await bot.ask(shop, '/bootlift rebase', { issue: pull })).toMatch(/^Updated/);
    expect(isOnBase(shop)).toBe(true);
    expect(shop.git.read(BRANCH, SOURCE)?.toString()).toContain('javax.annotation');
  });

  test('into a conflict it is regenerated, once GitHub knows, with its title and ticks as people left them', async () => {
    const { shop, pull } = await migrated(blockedBuild(), { mergeableUnknown: 4 });
    pull.title = 'Our own title';
    pull.body = pull.body.replace('- [ ]', '- [x]').replaceAll('\n', '\r\n');
    await push(shop, bootApplication('2.7.17'));

    expect(isOnBase(shop)).toBe(true);
    expect(pullsOf(shop)).toEqual([expect.objectContaining({ title: 'Our own title', edits: 1, comments: [] })]);
    expect(pull.body).toContain('2.7.17');
    expect(pull.body.match(/^- \[x\]/gm)).toHaveLength(1);
  });
});

describe("somebody else's commit", () => {
  test('is never overwritten, by a command or a conflict, and the conflict is mentioned once', async () => {
    const { shop, pull } = await migrated();
    const theirs = shop.git.commit(BRANCH, { 'fix.txt': 'by hand' });
    for (const command of ['migrate', 'rebase', 'native']) {
      expect(await bot.ask(shop, `/bootlift ${command}`)).toContain('has commits that are not mine');
    }
    await push(shop, bootApplication('2.7.17'));
    await push(shop, bootApplication('2.7.16'));

    expect(shop.git.head(BRANCH)).toBe(theirs);
    expect(repliesOn(pull)).toEqual([expect.stringMatching(/^This conflicts with its base branch[^]*not mine/)]);
  });

  test("counts when it only amends one of the App's", async () => {
    const { shop } = await migrated();
    const author = { name: BOT.login, email: bot.github.botEmail };
    const theirs = shop.git.commit(
      BRANCH,
      { 'fix.txt': '' },
      { author, committer: { name: 'Dev', email: 'dev@example.com' } },
    );
    expect(await bot.ask(shop, '/bootlift rebase')).toContain('not mine');
    expect(shop.git.head(BRANCH)).toBe(theirs);
  });

  test.each([
    ['git', {}, 'git:fetch'],
    ['the API', { signatures: 'ruleset' }, 'git/create-commit'],
  ])('survives when it arrives while the branch is regenerated through %s', async (_way, settings, moment) => {
    const { shop } = await migrated({}, settings);
    let theirs: string | undefined;
    bot.github.intercept = (step, perform) => {
      if (step.name === moment) theirs ??= shop.git.commit(BRANCH, { 'fix.txt': 'just in time' });
      return perform();
    };
    expect(await bot.ask(shop, '/bootlift migrate --skip jakarta')).toContain('not mine');
    expect(shop.git.head(BRANCH)).toBe(theirs);
  });

  test('is assumed when GitHub cannot compare the branch with its base', async () => {
    const shop = addApplication();
    const theirs = shop.git.commit(BRANCH, { 'unrelated.txt': '' });
    expect(await bot.ask(shop, '/bootlift migrate')).toContain('not mine');
    expect(shop.git.head(BRANCH)).toBe(theirs);
  });
});

test("a person's pull request from the branch is not taken over, marker or not", async () => {
  const { shop, pull } = await migrated();
  pull.user = WRITER;
  expect(await bot.ask(shop, '/bootlift migrate --skip jakarta')).toContain('I did not open it');
  expect(pull.edits).toBe(0);
});

test('closed means not again until asked', async () => {
  const { shop, pull } = await migrated({ [CONFIG]: 'sweep: pull-requests' });
  await bot.github.webhooks.repeat(await bot.people.close(shop, pull));
  await push(shop, bootApplication('2.7.17'));
  await bot.sweep();
  expect(await bot.ask(shop, '/bootlift rebase')).toMatch(/^Nothing to do, because .* is closed/);
  expect(repliesOn(pull)).toEqual([expect.stringContaining('will not open this again by itself')]);
  expect(pullsOf(shop)).toHaveLength(1);

  await bot.ask(shop, '/bootlift migrate');
  expect(pullsOf(shop).map(({ state }) => state)).toEqual(['closed', 'open']);
});

test('a merge shows on the dashboard at once, and native then opens the next pull request', async () => {
  const home = bot.github.addRepository('.github', { 'README.md': '' });
  const { shop, pull } = await migrated({}, {}, '/bootlift migrate --no-native');
  await bot.sweep();
  await bot.people.close(shop, pull, { merge: true });
  await bot.settle();
  expect(home.issues[0].body).toMatch(/## 1 of 1 [^]*\[2 \(merged\)\]/);

  expect(await bot.ask(shop, '/bootlift native')).toMatch(/^Opened/);
  expect(repliesOn(pull)).toEqual([]);
  expect(shop.git.log(`main..${BRANCH}`).map(({ message }) => message.split('\n')[0])).toEqual([
    'Prepare for GraalVM native image',
  ]);
});

describe('drafts', () => {
  test('follow the blockers, unless a person has decided otherwise', async () => {
    const { shop, pull, reply } = await migrated(blockedBuild());
    const isDraftAfter = async (files: Record<string, string | null>) => {
      await push(shop, files);
      await bot.ask(shop, '/bootlift rebase');
      return pull.pull!.draft;
    };
    expect(reply).toMatch(/as a draft\. It lists 1 blocker to fix/);
    expect(await isDraftAfter({ 'legacy/pom.xml': null })).toBe(false);
    expect(await isDraftAfter(blockedBuild())).toBe(true);
    pull.pull!.draft = false;
    expect(await isDraftAfter({ 'README.md': '' })).toBe(false);
  });

  test('give way to an ordinary pull request on a plan without them', async () => {
    const { pull, reply } = await migrated(blockedBuild(), { hasDrafts: false });
    expect([pull.pull!.draft, reply.includes('draft')]).toEqual([false, false]);
  });
});

test('without the Workflows permission, workflows are shown in the body, and pushed once it is granted', async () => {
  delete bot.github.permissions.workflows;
  const { shop, pull } = await migrated({ [CI]: WORKFLOW });
  expect(shop.git.read(BRANCH, CI)?.toString()).toBe(WORKFLOW);
  expect(pull.body).toMatch(
    /- \[ \] .*ci\.yml.*not in the branch[^]*## Workflow changes to apply by hand[^]*\n- +java-version: 11\n\+ +java-version: 17\n/,
  );

  bot.github.permissions.workflows = 'write';
  await bot.ask(shop, '/bootlift rebase');
  expect(shop.git.read(BRANCH, CI)?.toString()).toContain('java-version: 17');
  expect(pull.body).not.toContain('not in the branch');
});

describe('signed commits', () => {
  const files = {
    'src/main/java/com/example/Old.java': Buffer.from(
      'package com.example;\n// Grüße\nimport javax.annotation.PreDestroy;\nclass Old { @PreDestroy void x() {} }\n',
      'latin1',
    ),
    'src/main/resources/META-INF/services/javax.servlet.ServletContainerInitializer': 'com.example.Old\n',
    [SOURCE]: { mode: '100755', content: `\uFEFF${bootApplication()[SOURCE]}` },
  };

  test.each([
    ['a ruleset', {}, { signatures: 'ruleset' }],
    ['branch protection', {}, { signatures: 'protection' }],
    ['the configuration', { 'unused.txt': '', [CONFIG]: 'signedCommits: true' }, {}],
  ])(
    'are made through the API when %s asks for them, with the trees that git would push',
    async (_cause, more, settings) => {
      const plain = bot.github.addRepository('plain', { ...bootApplication(), ...files });
      await bot.ask(plain, '/bootlift migrate');
      const { shop, pull, head } = await migrated({ ...files, ...more }, settings);

      const commits = shop.git.log(`main..${BRANCH}`);
      expect(commits.map(({ sha }) => shop.signed.has(sha))).toEqual(plain.git.log(`main..${BRANCH}`).map(() => true));
      expect(shop.git.list(BRANCH).filter(({ path }) => !(path in more))).toEqual(plain.git.list(BRANCH));
      expect(bot.github.count('git/create-blob')).toBe(1);
      expect(pull.body).toContain(`/blob/${head}/`);
      expect(await bot.ask(shop, '/bootlift rebase')).toContain('is up to date');
    },
  );

  test('are not pushed when GitHub does not sign them', async () => {
    bot.github.signsCommits = false;
    const { reply, head } = await migrated({}, { signatures: 'ruleset' });
    expect([reply, head]).toEqual([expect.stringContaining('GitHub did not sign'), undefined]);
  });
});

test('a ruleset that forbids the branch is explained, and costs a sweep its turn only once', async () => {
  const home = bot.github.addRepository('.github', {
    [CONFIG]: 'sweep: pull-requests\nlimits: { pullRequestsPerSweep: 1 }',
  });
  const { reply } = await migrated({}, { frozen: true });
  expect(reply).toMatch(/^GitHub refused the push[^]*GH013[^]*creations being restricted/);
  expect(bot.github.count('git:push')).toBe(1);

  const next = bot.github.addRepository('next', bootApplication());
  await bot.sweep();
  expect(home.issues[0].body).toMatch(/`shop`.*No pull request was opened: GitHub refused the push/);
  await bot.sweep();
  expect(pullsOf(next)).toHaveLength(1);
});

test('a tree that is too big to list is cloned, not judged from its listing', async () => {
  const home = bot.github.addRepository('.github', { 'README.md': '' });
  addApplication({}, { truncated: true });
  await bot.sweep();
  expect(home.issues[0].body).toMatch(/`shop`.*Boot 2\.7\.18/);
});

test('a sweep finds the pull requests of a lost database again', async () => {
  const home = bot.github.addRepository('.github', { 'README.md': '' });
  await migrated();
  await bot.service.records.keepOnly(bot.github.installationId, []);
  await bot.sweep();
  expect(home.issues[0].body).toMatch(/### Pull request open[^]*`shop`/);
});
