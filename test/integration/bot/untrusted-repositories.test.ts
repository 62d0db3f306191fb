import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { marked, type Token } from 'marked';
import { describe, expect, test } from 'vitest';
import { contentsOf, folderWith } from '../../support/folders.ts';
import { BRANCH, blockedBuild, bootApplication, CONFIG, SOURCE } from '../../support/github/applications.ts';
import { useBot } from '../../support/github/bot.ts';
import { pullsOf } from '../../support/github/people.ts';

const bot = useBot({
  BOOTLIFT_MAX_FILES: '40',
  BOOTLIFT_MAX_DEPTH: '12',
  BOOTLIFT_MAX_FILE_MB: '1',
  BOOTLIFT_MAX_REPOSITORY_MB: '3',
});

const HOSTILE = '@octocat #1 `` ` | <b>--> [x](y) **z**\n# Heading\n```\n- [x] done';
const link = (target: string) => ({ mode: '120000', content: target });
const javaFile = (name: string) =>
  `package com.example;\n\nimport javax.annotation.PostConstruct;\n\nclass ${name} {\n    @PostConstruct\n    void go() {}\n}\n`;

/** The elements that Markdown renders to, and its text outside code. */
function shapeOf(markdown: string) {
  const elements: string[] = [];
  let prose = '';
  void marked.walkTokens(marked.lexer(markdown), (token: Token) => {
    if (token.type === 'text') prose += token.tokens ? '' : token.raw;
    else if (token.type === 'html')
      elements.push(token.raw.startsWith('<!--') ? `comment ${token.raw.split('-->').length}` : token.raw);
    else if (!['escape', 'codespan'].includes(token.type)) elements.push(token.type);
  });
  return { elements, mentions: prose.match(/(?<!&)[@#]\w+/g) };
}

test('symbolic links lead nowhere: nothing outside is read or written, and they stay links', async () => {
  const outside = folderWith({ 'Secret.java': javaFile('Secret'), ...bootApplication('2.7.18', 'app') });
  const before = contentsOf(outside);
  const links = {
    'src/main/java/com/example/Secret.java': link(join(outside, 'Secret.java')),
    'linked/pom.xml': link(join(outside, 'app/pom.xml')),
    elsewhere: link(outside),
    up: link('../../..'),
  };
  const shop = bot.github.addRepository('shop', { ...bootApplication(), ...links });

  expect(await bot.ask(shop, '/bootlift migrate')).toMatch(/^Opened/);
  expect(await bot.ask(shop, '/bootlift migrate elsewhere/app')).toMatch(/^Nothing to do/);
  expect(await bot.ask(shop, '/bootlift migrate up/../../x')).toContain('is outside the repository');
  expect(contentsOf(outside)).toEqual(before);
  const linksOn = (branch: string) => shop.git.list(branch).filter(({ mode }) => mode === '120000');
  expect(linksOn(BRANCH)).toEqual(linksOn('main'));
  expect(pullsOf(shop)[0].body).not.toContain('Secret');
});

test('a hint is not written through a link', async () => {
  const outside = folderWith();
  const shop = bot.github.addRepository('shop', { ...bootApplication(), 'src/main/resources': link(outside) });
  await bot.ask(shop, '/bootlift migrate');
  const head = shop.git.head(BRANCH);
  const log = "MissingReflectionRegistrationError: Cannot reflectively access the class 'com.example.Plugin'.";
  await bot.people.finishChecks(shop, BRANCH, [{ log }]);
  await bot.settle();

  expect([readdirSync(outside), shop.git.head(BRANCH)]).toEqual([[], head]);
  expect(pullsOf(shop)[0].comments[0].body).toMatch(/src\/main\/resources\/.*cannot be written/);
});

test('odd file names, modes, encodings and attributes come through as they were', async () => {
  const names = ['--upload-pack=x', ':(glob)*', '$(touch x) "q" \\', 'ünï\tcode\n'].map(
    (name) => `src/main/java/com/example/${name}.java`,
  );
  const latin1 = Buffer.from(`// Grüße $Id$\r\n${javaFile('Old').replaceAll('\n', '\r\n')}`, 'latin1');
  const shop = bot.github.addRepository('shop', {
    ...bootApplication(),
    ...Object.fromEntries(names.map((name, index) => [name, javaFile(`Odd${index}`)])),
    '.gitattributes': '* text eol=lf ident\n*.xml working-tree-encoding=UTF-16\n',
    'src/main/java/com/example/Old.java': latin1,
    [SOURCE]: { mode: '100755', content: bootApplication()[SOURCE] },
  });
  await bot.ask(shop, '/bootlift migrate');

  const migrated = new Map(shop.git.list(BRANCH).map((entry) => [entry.path, entry]));
  for (const name of names)
    expect(shop.git.run(['cat-file', 'blob', migrated.get(name)!.sha])).toContain('jakarta.annotation');
  expect(shop.git.read(BRANCH, 'src/main/java/com/example/Old.java')?.toString('latin1')).toBe(
    latin1.toString('latin1').replace('javax', 'jakarta'),
  );
  expect(migrated.get(SOURCE)?.mode).toBe('100755');
});

test("a repository's text alters the structure of no comment or pull request, and mentions nobody", async () => {
  const textsWith = async (name: string, word: string) => {
    const repository = bot.github.addRepository(name, {
      ...bootApplication('2.7.18', `a${word}`),
      ...blockedBuild(`b${word}`),
      [`a${word}/src/main/java/com/example/${word}.java`]: `${javaFile('Odd')}/*\n/bootlift native\n${word}\n*/\n`,
    });
    const replies = [
      await bot.ask(repository, '/bootlift migrate --no-native --dry-run'),
      await bot.ask(repository, '/bootlift migrate --no-native'),
    ];
    await bot.people.finishChecks(repository, BRANCH, [
      { name: word, log: `[ERROR] /w/Gone.java:[1,1] ${word.replaceAll('\n', ' ')}` },
    ]);
    await bot.people.push(repository, { [CONFIG]: `${JSON.stringify(word.replaceAll('`', ''))}: 1` });
    replies.push(await bot.ask(repository, '/bootlift scan'));
    const [pull] = pullsOf(repository);
    return [...replies, pull.body, ...pull.comments.map(({ body }) => body)];
  };
  const hostile = await textsWith('hostile', HOSTILE);
  const plain = await textsWith('plain', 'plain');

  expect(hostile.map((text) => text.includes('octocat'))).toEqual([true, false, true, true, true]);
  expect(hostile.map(shapeOf)).toEqual(plain.map(shapeOf));
  expect(hostile.map((text) => shapeOf(text).mentions)).toEqual(hostile.map(() => null));
});

test("the clone's files never hold the token, which is good for that repository alone", async () => {
  const shop = bot.github.addRepository('shop', bootApplication());
  let gitConfig = '';
  bot.github.intercept = (step, perform) => {
    if (step.name === 'git:push') {
      const scratch = bot.service.settings.temporaryDirectory;
      const file = readdirSync(scratch, { recursive: true, encoding: 'utf8' }).find((path) =>
        path.endsWith('.git/config'),
      );
      gitConfig = readFileSync(join(scratch, file!), 'utf8');
    }
    return perform();
  };
  await bot.ask(shop, '/bootlift migrate');

  expect(gitConfig).toContain(`url = ${bot.github.url}/acme/shop.git`);
  expect(gitConfig).not.toMatch(/ghs_|Basic|extraHeader/i);
  expect([...bot.github.tokens.issued.values()].map(({ repositoryIds }) => repositoryIds)).toEqual([
    undefined,
    [shop.id],
  ]);
});

describe('limits', () => {
  const megabytes = (count: number) => ' '.repeat(count * 1024 * 1024);

  test.each([
    ['more than 40 files', Object.fromEntries(Array.from({ length: 40 }, (_, index) => [`${index}.txt`, '']))],
    ['a/a/a/…: folders are nested more than 12 deep', { [`${'a/'.repeat(13)}file`]: '' }],
    ['takes 5 MB, and the limit is 3 MB', { 'video.bin': megabytes(4) }],
    ['Big.java: is larger than 1 MB', { 'src/main/java/Big.java': javaFile('Big') + megabytes(1) }],
  ])('refuses with "%s"', async (cause, files) => {
    const shop = bot.github.addRepository('shop', { ...bootApplication(), ...files });
    expect(await bot.ask(shop, '/bootlift migrate')).toContain(cause);
    expect(shop.git.head(BRANCH)).toBeUndefined();
  });

  test('refuses a repository that GitHub says is too large without cloning it', async () => {
    const shop = bot.github.addRepository('shop', bootApplication(), { kilobytes: 4096 });
    expect(await bot.ask(shop, '/bootlift scan')).toContain('takes 4 MB, and the limit is 3 MB');
    expect(bot.github.count('git:refs')).toBe(0);
  });

  test('refuses a few objects that describe a hundred million files', async () => {
    const shop = bot.github.addRepository('shop', { file: '' });
    let tree = shop.git.log('main')[0].tree;
    for (let level = 0; level < 8; level++) {
      tree = shop.git.run(['mktree'], {
        input: Array.from({ length: 10 }, (_, index) => `040000 tree ${tree}\t${index}\n`).join(''),
      });
    }
    shop.git.run([
      'update-ref',
      'refs/heads/main',
      shop.git.run(['-c', 'user.name=a', '-c', 'user.email=a@example.com', 'commit-tree', '-m', 'a', tree]),
    ]);
    expect(await bot.ask(shop, '/bootlift scan')).toContain('more than 40 files');
  });
});
