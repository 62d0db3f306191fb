import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { openSnapshot } from '../../src/workspace/snapshot.ts';
import { contentsOf, folderWith, git, repositoryWith, writeFiles } from '../support/folders.ts';
import { pom } from '../support/rule-harness.ts';
import { bootlift } from './command-line.ts';

const fixture = openSnapshot(join(import.meta.dirname, '../../fixtures/bookshelf'));
const bookshelf = Object.fromEntries(fixture.paths.map((path) => [path, Buffer.from(fixture.read(path)).toString()]));
const BOOK = 'src/main/java/com/example/bookshelf/Book.java';
const application = {
  'pom.xml': pom(),
  'src/main/java/a/A.java': 'package a;\nimport javax.inject.Named;\n@Named class A {}\n',
};

describe('a whole application', () => {
  const utf16 = (text: string) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le');

  it.each<[string, string, (text: string) => Buffer]>([
    ['UTF-8', 'Bücher 📚', (text) => Buffer.from(text)],
    ['CRLF', 'Books', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
    ['CR', 'Books', (text) => Buffer.from(text.replaceAll('\n', '\r'))],
    ['a BOM', 'Bücher', (text) => Buffer.from(`\uFEFF${text}`)],
    ['tabs and no final line break', 'Books', (text) => Buffer.from(text.replaceAll('    ', '\t').trimEnd())],
    ['ISO-8859-1', 'Bücher à lire', (text) => Buffer.from(text, 'latin1')],
    ['GBK', '图书管理 淺', (text) => iconv.encode(text, 'gbk')],
    ['UTF-16LE', '图书 上', utf16],
    ['UTF-16BE', '图书 上', (text) => utf16(text).swap16()],
  ])('in %s: the patch, the migration and a second one all give the same bytes', async (_, words, encode) => {
    const comments: Record<string, string> = { java: `// ${words}\n`, xml: `<!-- ${words} -->\n`, yml: `# ${words}\n` };
    const texts = Object.entries(bookshelf).map(
      ([path, text]) => [path, text + (comments[path.split('.').pop()!] ?? '')] as const,
    );
    const files = Object.fromEntries(
      texts.map(([path, text]) => [path, /\.(java|xml|yml)$/.test(path) ? encode(text) : text]),
    );
    const [migrated, patched] = [repositoryWith(files), folderWith(files)];

    const dryRun = await bootlift('migrate', '--dry-run', migrated);
    expect(git(migrated, 'status', '--porcelain')).toBe('');
    git(patched, 'apply', join(folderWith({ patch: dryRun.bytes }), 'patch'));
    const first = await bootlift('migrate', migrated);
    const afterFirst = contentsOf(migrated);
    const second = await bootlift('migrate', migrated);

    expect([dryRun.status, first.status, second.status]).toEqual([0, 0, 0]);
    expect(afterFirst[BOOK]).toBe(
      encode((bookshelf[BOOK] + comments.java).replaceAll('javax.', 'jakarta.')).toString('latin1'),
    );
    expect(contentsOf(patched)).toEqual(afterFirst);
    expect(contentsOf(migrated)).toEqual(afterFirst);
    expect(second.out).toMatch(/Already on Spring Boot 3\.5\.\d+ \(pom\.xml\)[^]*Nothing to change/);
  });
});

describe('bad input', () => {
  it.each([
    ['a malformed POM', { ...application, 'pom.xml': pom().replace('</parent>', '</parnet>') }, [], /pom\.xml:\d+: /],
    ['no build', { 'README.md': '' }, [], /pom\.xml|Maven/],
    ['Boot 1', { 'pom.xml': pom({ boot: '1.5.22.RELEASE' }) }, [], /pom\.xml.*1\.5\.22/],
    ['an unknown rule', application, ['--skip', 'api/nothing'], /cannot skip "api\/nothing"/],
    ['an unknown Java', application, ['--java', '11'], /17, 21, 25/],
    ['an unknown option', application, ['--dryrun'], /Did you mean --dry-run/],
  ])('%s ends with status 2, names the cause and writes nothing', async (_, files, args, message) => {
    const directory = folderWith(files);
    expect(await bootlift('migrate', directory, ...args)).toMatchObject({
      status: 2,
      out: '',
      err: expect.stringMatching(message),
    });
    expect(contentsOf(directory)).toEqual(files);
  });

  it('says that it left out a linked POM', async () => {
    const directory = folderWith();
    symlinkSync(join(folderWith(application), 'pom.xml'), join(directory, 'pom.xml'));
    expect(await bootlift('migrate', directory)).toMatchObject({
      status: 2,
      err: expect.stringContaining('pom.xml is a symbolic link'),
    });
  });

  it.each([
    ['a changed file', { 'notes.txt': 'changed' }, 'notes.txt'],
    [
      'a new file that it would change',
      { 'src/main/java/a/B.java': 'import javax.inject.Named; @Named class B {}' },
      'src/main/java/a/B.java',
    ],
  ])('refuses to write beside %s, unless forced', async (_, changes, path) => {
    const directory = repositoryWith({ ...application, 'notes.txt': '' });
    writeFiles(directory, changes);
    const before = contentsOf(directory);

    expect(await bootlift('migrate', directory)).toMatchObject({
      status: 2,
      err: expect.stringContaining(`uncommitted changes in ${path}:`),
    });
    expect((await bootlift('migrate', '--dry-run', directory)).status).toBe(0);
    expect(contentsOf(directory)).toEqual(before);
    expect((await bootlift('migrate', '--force', directory)).status).toBe(0);
    expect(contentsOf(directory)).not.toEqual(before);
  });

  it('refuses when git cannot tell what is committed', async () => {
    const directory = repositoryWith(application);
    writeFiles(directory, { '.git/index': 'damaged' });
    expect(await bootlift('migrate', directory)).toMatchObject({
      status: 2,
      err: expect.stringContaining('git cannot tell'),
    });
  });

  it('does not mind a new file that it leaves alone', async () => {
    const directory = repositoryWith(application);
    writeFiles(directory, { 'report.json': '' });
    expect((await bootlift('migrate', directory)).status).toBe(0);
  });
});

it('changes nothing the second time, although git ignores a file that it created', async () => {
  const directory = repositoryWith({ ...bookshelf, '.gitignore': '*.json\n.github/\n' });
  await bootlift('migrate', directory);
  expect(await bootlift('migrate', directory)).toMatchObject({
    status: 0,
    out: expect.stringContaining('Nothing to change'),
  });
});

it('passes its options on', async () => {
  const args = ['--dry-run', '--format=json', '--no-native', '--java=21', '--skip=jakarta,security', '--skip=config'];
  const report = JSON.parse((await bootlift('migrate', folderWith(bookshelf), ...args)).out);

  expect(report).toMatchObject({ version: 1, target: { java: 21, native: false } });
  expect(report.changes.filter(({ rule }: { rule: string }) => !/^(build|api)\//.test(rule))).toEqual([]);
});

it.each([
  ['text', /Blockers: .*\n {2}pom\.xml:\d+/],
  ['markdown', /Do not merge yet/],
  ['json', /"severity": "blocker"/],
  ['sarif', /"level": "error"/],
])('ends with status 1 when a blocker is left, and shows it as %s', async (format, shown) => {
  const directory = folderWith({
    'pom.xml': pom({ dependencies: ['org.springframework.cloud:spring-cloud-starter-netflix-zuul'] }),
  });
  expect(await bootlift('migrate', '--format', format, directory)).toMatchObject({
    status: 1,
    out: expect.stringMatching(shown),
  });
});
