import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { parseConfig } from '../../src/github/config/parse.ts';
import { configFile, configJsonSchema, DEFAULT_CONFIG, layer } from '../../src/github/config/schema.ts';
import { reasonToSkip } from '../../src/github/sweep/selection.ts';

const read = (path: string) => readFileSync(new URL(path, import.meta.url), 'utf8');
const sample = read('samples/bootlift-v1.yml');
const published = JSON.parse(read('../../schemas/bootlift.schema.json'));
const ofRepository = (text: string) => parseConfig(text, { path: 'bootlift.yml', level: 'repository' });

test('reads a stored file of version 1 with every key', async () => {
  expect(layer(DEFAULT_CONFIG, await parseConfig(sample, { path: '', level: 'organisation' }))).toEqual(parse(sample));
});

test('a key replaces the one below it, and each limit is a key', async () => {
  const layered = layer(parse(sample), await ofRepository('labels: []\nlimits: { hintRounds: 2 }'));
  expect(layered).toMatchObject({ java: 21, labels: [], limits: { hintRounds: 2, openPullRequests: 20 } });
  expect(await ofRepository('# Nothing yet\n')).toEqual({});
});

test.each([
  ['java: 17\nnativ: false', '2: `nativ` is not a key. The keys are version, sweep,'],
  ['limits:\n  rounds: 1', '2: `limits.rounds` is not a key. The keys are pullRequestsPerSweep,'],
  ['native: no', '1: `native` must be true or false'],
  ['java: "21"', '1: `java` must be 17 or 21 or 25'],
  ['\nversion: 2', '2: `version` must be 1'],
  ['labels: boot', '1: `labels` must be a list'],
  ['labels:\n  - boot\n  - 3', '3: `labels` must be text'],
  ['reviewers: ["@octocat"]', '1: `reviewers` must be a login or organisation/team, without @'],
  ['limits:\n  hintRounds: 4', '2: `limits.hintRounds` must be at most 3'],
  ['skip:\n  - api\n  - api/nothing', '3: `skip` names api/nothing, which is neither a rule nor a stage'],
  ['java: 17\nexclude: [a]', "2: `exclude` is read only from the organisation's file"],
  ['labels: 1\njava: 1', '1: `labels`'],
  ['java: 17\njava: 21', '2: is not valid YAML'],
  ['java: 17\nlabels: [a', '2: is not valid YAML'],
  ['labels: *nowhere', '1: is not valid YAML'],
  ['- java', '1: the file must be a map of keys'],
])('refuses %j', async (text, message) => {
  await expect(ofRepository(text)).rejects.toThrow(`bootlift.yml:${message}`);
});

test('the published JSON schema is current, and judges as Bootlift does', () => {
  expect(published).toEqual(JSON.parse(JSON.stringify(configJsonSchema())));
  const validate = new Ajv().compile(published);
  expect([parse(sample), {}, { java: 11 }, { nativ: false }].map((file) => validate(file))).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

test('the manual has every key', () => {
  const keys = [...Object.keys(configFile.shape), ...Object.keys(DEFAULT_CONFIG.limits).map((key) => `limits.${key}`)];
  const manual = read('../../docs/configuration.md');
  expect(keys.filter((key) => key !== 'limits' && !manual.includes(`| \`${key}\` |`))).toEqual([]);
});

test.each([
  ['Shop-API', false, undefined],
  ['shop', false, 'excluded'],
  ['shop-sandbox', false, 'excluded'],
  ['billing-2', false, 'excluded'],
  ['shop-api', true, 'fork'],
  ['billing', true, undefined],
])('a sweep takes %s (fork: %s) as %s', (repo, fork, reason) => {
  expect(reasonToSkip({ repo, fork, readOnly: false }, parse(sample))).toBe(reason);
});
