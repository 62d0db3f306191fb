import { describe, expect, test } from 'vitest';
import { findCommands } from '../../src/github/commands/find-commands.ts';
import { parseCommand } from '../../src/github/commands/parse.ts';
import { HELP } from '../../src/github/commands/replies.ts';
import { branchFor, isMigrationBranch } from '../../src/github/pulls/branch.ts';

describe('findCommands', () => {
  test.each([
    ['alone', '/bootlift scan'],
    ['after prose, with CRLF', 'Hello\r\n\r\n  /bootlift scan  \r\nThanks'],
    ['after a fence', '```\ncode\n```\n/bootlift scan'],
    ['after a quote', '> /bootlift migrate\n\n/bootlift scan'],
    ['after inline code that looks like a fence', '```x```\n/bootlift scan'],
    ['after a tag in inline code', 'Use `<pre>` or `<!--`\n/bootlift scan'],
    ['after a closed comment', '<!-- template -->\n/bootlift scan'],
  ])('finds one %s', (_case, body) => expect(findCommands(body)).toEqual(['/bootlift scan']));

  test.each([
    ['a quote', '> /bootlift migrate'],
    ['a fence', '```sh\n/bootlift migrate\n```'],
    ['a fence that is never closed', '~~~\n/bootlift migrate'],
    ['a fence around a shorter one', '````\n```\n/bootlift migrate\n````'],
    ['a fence around the other kind', '```\n~~~\n/bootlift migrate\n```'],
    ['a fence in a list', '- ```\n  /bootlift migrate\n  ```'],
    ['indented code', '    /bootlift migrate'],
    ['inline code', '`/bootlift migrate`'],
    ['a sentence', 'You could say /bootlift migrate'],
    ['a hidden comment', '<!--\n/bootlift migrate\n-->'],
    ['HTML code', '<pre>\n/bootlift migrate\n</pre>'],
    ['another word', '/bootlifter migrate'],
    ['the help text', HELP],
  ])('finds none in %s', (_case, body) => expect(findCommands(body)).toEqual([]));

  test('takes five from a comment', () => {
    expect(findCommands('/bootlift scan\n'.repeat(9))).toHaveLength(5);
  });
});

describe('parseCommand', () => {
  test.each([
    ['migrate', { name: 'migrate', path: 'default', options: {}, dryRun: false }],
    ['SCAN .', { name: 'scan', path: '' }],
    ['native /services//shop/', { name: 'native', path: 'services/shop', options: { native: true } }],
    ['migrate `my app` --java=21 --no-native', { path: 'my app', options: { java: 21, native: false } }],
    ['migrate --skip api,config --skip api —dry-run', { options: { skip: ['api', 'config'] }, dryRun: true }],
  ])('reads "%s"', async (line, expected) => {
    expect(await parseCommand(`/bootlift ${line}`, 'default')).toMatchObject(expected);
  });

  test.each(['', ' help', ' migrate --help'])('takes "/bootlift%s" for help', async (rest) => {
    expect(await parseCommand(`/bootlift${rest}`, '')).toBe('help');
  });

  test.each([
    ['migrate --jav 21', '`--jav` is not an option'],
    ['migrate --constructor', '`--constructor` is not an option'],
    ['migrate --java', '`--java` needs a value'],
    ['migrate --java --dry-run', '`--java` needs a value'],
    ['migrate --java 11', '`--java` must be 17 or 21 or 25, not `11`'],
    ['migrate --dry-run=no', '`--dry-run` takes no value'],
    ['migrate --skip build/nothing', '`build/nothing` is neither a rule nor a stage'],
    ['migrate --force', '`--force` is for the command line'],
    ['migrate this please', '`please` would be a second'],
    ['migrate a/../../b', 'is outside the repository'],
    ['native --no-native', 'contradicts'],
    ['rebase --java 21', 'keeps the options of the pull request'],
  ])('refuses "%s"', async (line, cause) => {
    await expect(parseCommand(`/bootlift ${line}`, '')).rejects.toThrow(cause);
  });
});

test('every path has a branch of its own, with a name that git takes', () => {
  const branches = ['', 'a/b', 'a-b', 'A/B', '..lock ~^:', '服务', 'x'.repeat(200)].map(branchFor);
  expect(new Set(branches).size).toBe(branches.length);
  expect(branches.filter((name) => isMigrationBranch(name) && /^bootlift\/[a-z\d-]{1,70}$/.test(name))).toEqual(
    branches,
  );
});
