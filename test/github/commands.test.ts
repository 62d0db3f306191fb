import { describe, expect, test } from 'vitest';
import { BRANCH, bootApplication, CONFIG, SOURCE } from '../support/github/applications.ts';
import { useBot } from '../support/github/bot.ts';
import { BOT, READER, WRITER } from '../support/github/model.ts';
import { pullsOf, repliesOn } from '../support/github/people.ts';

const bot = useBot();
const addApplication = (files = {}, settings = {}) =>
  bot.github.addRepository('shop', { ...bootApplication(), ...files }, settings);
const writes = () =>
  bot.github.steps
    .filter(({ writes, metered, name }) => writes && (metered || name === 'git:push'))
    .map(({ name }) => name);

describe('migrate', () => {
  test('reacts, pushes one commit a stage, opens the pull request and replies with its link', async () => {
    const shop = addApplication();
    const { issue, comment, delivery } = await bot.people.comment(shop, 'Time to move.\n/bootlift migrate');
    await bot.settle();

    const [pull] = pullsOf(shop);
    expect(delivery.status).toBe(200);
    expect([...comment.reactions]).toEqual(['eyes']);
    expect(writes()).toEqual([
      'reactions/create-for-issue-comment',
      'git:push',
      'pulls/create',
      'issues/create-comment',
    ]);
    expect(repliesOn(issue)[0]).toContain(`Opened [pull request 2](${bot.github.url}/acme/shop/pull/2).`);
    expect(pull.pull).toMatchObject({ head: BRANCH, base: 'main', draft: false });
    expect(pull.title).toMatch(/^Migrate to Spring Boot 3\.5/);
    expect(pull.body).toContain(`/acme/shop/blob/${shop.git.head(BRANCH)}/pom.xml`);
    const commits = shop.git.log(`main..${BRANCH}`);
    expect(commits.slice(0, 2).map(({ message }) => message)).toEqual([
      expect.stringMatching(/^Move the build to Spring Boot 3\.5\.\d+\n\n- build\//),
      expect.stringMatching(/^Move from javax to jakarta\n\n- jakarta\//),
    ]);
    expect(new Set(commits.flatMap(({ author, committer }) => [author, committer]))).toEqual(
      new Set([bot.github.botEmail]),
    );
    expect(shop.git.read(BRANCH, SOURCE)?.toString()).toContain('import jakarta.annotation.PostConstruct;');
  });

  test('again changes nothing, and with other options updates the same pull request', async () => {
    const shop = addApplication();
    await bot.ask(shop, '/bootlift migrate');
    const head = shop.git.head(BRANCH);

    expect(await bot.ask(shop, '/bootlift migrate')).toMatch(
      /^Nothing to do, because \[pull request 2\].* is up to date/,
    );
    expect([shop.git.head(BRANCH), pullsOf(shop)[0].edits]).toEqual([head, 0]);

    expect(await bot.ask(shop, '/bootlift migrate --skip jakarta --no-native')).toMatch(/^Updated \[pull request 2\]/);
    expect(pullsOf(shop).map(({ title }) => title)).toEqual([expect.not.stringContaining('native')]);
    expect(shop.git.read(BRANCH, SOURCE)?.toString()).toContain('javax.annotation');
  });

  test('works from the body of a new issue, with a pull request for each path', async () => {
    const mono = bot.github.addRepository('mono', {
      ...bootApplication('2.7.18', 'a b'),
      ...bootApplication('2.6.15', 'c'),
    });
    const issue = await bot.people.openIssue(
      mono,
      '/bootlift migrate "a b" --no-native\n/bootlift migrate ./c/ --no-native',
    );
    await bot.settle();

    expect([...issue.reactions]).toEqual(['eyes']);
    expect(repliesOn(issue)).toHaveLength(2);
    const folders = pullsOf(mono).map(({ pull }) => {
      const changed = mono.git.run(['diff', '--name-only', 'main', pull!.head]).split('\n');
      return [...new Set(changed.map((path) => path.split('/')[0]))].join();
    });
    expect(folders.sort()).toEqual(['a b', 'c']);
    const [first] = pullsOf(mono);
    expect(await bot.ask(mono, '/bootlift rebase', { issue: first })).toContain(`[pull request ${first.number}]`);
  });

  test("takes the repository's configuration over the organisation's", async () => {
    bot.github.addRepository('.github', { [CONFIG]: 'labels: [boot]\nreviewers: [nobody]\nskip: [jakarta]\n' });
    const shop = addApplication({ [CONFIG]: 'reviewers: [writer, acme/platform]\n' });
    await bot.ask(shop, '/bootlift migrate');

    expect(pullsOf(shop)[0]).toMatchObject({ labels: ['boot'], pull: { reviewers: ['writer', 'platform'] } });
    expect(shop.git.read(BRANCH, SOURCE)?.toString()).toContain('javax.annotation');
  });

  test('says so when GitHub refuses a reviewer', async () => {
    const reply = await bot.ask(addApplication({ [CONFIG]: 'reviewers: [nobody]' }), '/bootlift migrate');
    expect(reply).toMatch(/^Opened[^]*would not request reviews from `nobody`/);
  });

  test('follows a repository that was renamed after the comment', async () => {
    const shop = addApplication();
    bot.github.intercept = (_step, perform) => {
      Object.assign(shop, { name: 'store', formerNames: ['shop'] });
      return perform();
    };
    expect(await bot.ask(shop, '/bootlift migrate')).toContain('/acme/store/pull/2');
  });
});

test('scan and --dry-run report and push nothing', async () => {
  const shop = addApplication();
  expect(await bot.ask(shop, '/bootlift scan')).toContain('## What would change and why');
  expect(await bot.ask(shop, '/bootlift migrate --dry-run')).toContain('\n+import jakarta.annotation.PostConstruct;\n');
  expect([shop.git.head(BRANCH), pullsOf(shop)]).toEqual([undefined, []]);
});

test('on Boot 3, migrate points to native, which opens a pull request', async () => {
  const shop = addApplication(bootApplication('3.5.0'));
  expect(await bot.ask(shop, '/bootlift migrate')).toMatch(
    /^Nothing to do, because this is already on Spring Boot 3\. `\/bootlift native`/,
  );
  await bot.ask(shop, '/bootlift native');
  expect(pullsOf(shop).map(({ title }) => title)).toEqual(['Prepare for GraalVM native image']);
});

test.each([
  ['help', {}, '/bootlift help', /^Start a line with one of these/],
  ['a typo', {}, '/bootlift migarte', /^I did not understand that\. `migarte` is not a command\.\n\nStart a line/],
  ['no pull request', { 'a.txt': '' }, '/bootlift rebase', /^Nothing to do, because there is no pull request/],
  ['an empty repository', {}, '/bootlift migrate', /^Nothing to do\. The repository is empty/],
  ['no build', { 'a.txt': '' }, '/bootlift migrate', /^Nothing to do\. no Spring Boot 2 build/i],
  ['Boot 1', bootApplication('1.5.22.RELEASE'), '/bootlift migrate', /changed nothing\. pom\.xml:\d+: .*Boot 1\.5/],
  ['a malformed POM', { 'pom.xml': '<project><parent>' }, '/bootlift migrate', /changed nothing\. pom\.xml/],
  [
    'a bad configuration',
    { [CONFIG]: '\njava: 11' },
    '/bootlift migrate',
    /bootlift\.yml:2: `java` must be 17 or 21 or 25/,
  ],
])('answers a command that meets %s', async (_case, files, text, expected) => {
  const shop = bot.github.addRepository('shop', files);
  expect(await bot.ask(shop, text)).toMatch(expected);
  expect(shop.git.head(BRANCH)).toBeUndefined();
});

describe('starts no work for', () => {
  test('a reader, who is told once however often they ask', async () => {
    const shop = addApplication();
    const { issue } = await bot.people.comment(shop, '/bootlift migrate', { user: READER });
    await bot.people.comment(shop, '/bootlift scan', { user: READER, issue });
    await bot.settle();

    expect(repliesOn(issue)).toEqual(['Nothing was started: `reader` does not have write access to `acme/shop`.']);
    expect(writes()).toEqual(['issues/create-comment']);
    expect(bot.github.count('git:refs')).toBe(0);
  });

  test.each([404, 403, 500])('a writer whose permission is answered with %i', async (status) => {
    bot.github.fail('repos/get-collaborator-permission-level', { status, times: 99 });
    expect(await bot.ask(addApplication(), '/bootlift migrate')).toMatch(/^Nothing was started/);
    expect(bot.github.count('git:refs')).toBe(0);
  });

  test('a bot, an edit, a quote or a code fence', async () => {
    const shop = addApplication({}, { access: { [BOT.login]: 'write', [WRITER.login]: 'write' } });
    await bot.people.comment(shop, '/bootlift migrate', { user: BOT });
    await bot.people.comment(shop, '/bootlift migrate', { action: 'edited' });
    const { issue } = await bot.people.comment(shop, '> /bootlift migrate\n\n```\n/bootlift migrate\n```');
    await bot.people.editIssue(shop, issue, '/bootlift migrate');
    await bot.settle();
    expect(bot.github.steps).toEqual([]);
  });

  test("a reader's issue that a writer transfers", async () => {
    const shop = addApplication();
    const issue = { id: 1, number: 1, user: READER, body: '/bootlift migrate' };
    expect((await bot.people.send('issues', shop, { action: 'opened', sender: WRITER, issue })).status).toBe(200);
    await bot.settle();
    expect(bot.github.steps).toEqual([]);
  });

  test.each(['another secret', 'development'])('a delivery signed with "%s"', async (secret) => {
    bot.github.webhooks.target = undefined;
    const { delivery, issue } = await bot.people.comment(addApplication(), '/bootlift help');
    bot.github.webhooks.target = bot.url;

    expect((await bot.github.webhooks.repeat(delivery, secret)).status).toBe(400);
    await bot.settle();
    expect(bot.github.steps).toEqual([]);

    await bot.github.webhooks.repeat(delivery);
    await bot.settle();
    expect(repliesOn(issue)).toHaveLength(1);
  });
});

test('a marker copied by a person does not pass for the reply, even on a later page of comments', async () => {
  const shop = addApplication();
  bot.github.webhooks.target = undefined;
  const { issue, comment, delivery } = await bot.people.comment(shop, '/bootlift help');
  const marker = `<!-- bootlift:v1 {"kind":"reply","request":"comment:${comment.id}:0"} -->`;
  for (let index = 0; index < 120; index++) bot.github.addComment(issue, READER, marker);
  bot.github.webhooks.target = bot.url;
  bot.github.fail('issues/create-comment', { afterEffect: true });
  await bot.github.webhooks.repeat(delivery);
  await bot.settle();

  expect(issue.comments.filter(({ user }) => user === BOT).map(({ body }) => body.split('\n')[0])).toEqual([marker]);
});
