import { marked } from 'marked';
import { expect, it } from 'vitest';
import { pullRequestBody, pullRequestTitle } from '../../src/report/pull-request/body.ts';
import { alreadyOnBoot3, finding, result } from './results.ts';

const link = ({ path, line }: { path: string; line?: number }) => `https://example.com/${path}#L${line ?? 1}`;
const verdictLine = (body: string) => body.split('\n')[1];
const hint = (target: string) =>
  ({ kind: 'binding', target, path: 'A.java', line: 1, reason: 'Read by Jackson.' }) as const;

it.each([
  [[], 'Merge when CI is green'],
  [[finding({ severity: 'native' })], 'Merge when CI is green'],
  [[finding({ severity: 'review' })], 'Check 1 place, then merge'],
  [[finding(), finding({ line: 9 }), finding({ severity: 'review' })], 'until 2 blockers are fixed'],
])('leads with the verdict: %#', (findings, verdict) => {
  expect(verdictLine(pullRequestBody(result({ findings })))).toContain(verdict);
});

it('gives what to do, then the notes, the changes and the native image', () => {
  const findings = [finding(), finding({ severity: 'review' })];
  expect(pullRequestBody(result({ findings }), { notes: ['## A note'] }).match(/^## .*/gm)).toEqual([
    '## Fix before merging',
    '## Check before merging',
    '## A note',
    '## What changed and why',
    '## Native image',
  ]);
});

it('puts findings that say the same under one checkbox, linked to their lines', () => {
  const body = pullRequestBody(result({ findings: [finding(), finding({ path: 'B.java', line: 2 })] }), { link });
  expect(body.match(/^- \[ \].*/gm)).toEqual([
    '- [ ] [`Gateway.java:7`](https://example.com/src/main/java/a/Gateway.java#L7), [`B.java:2`](https://example.com/B.java#L2): ' +
      '`@EnableZuulProxy` is gone.<br>**Fix:** Move the routes to Spring Cloud Gateway.',
  ]);
});

it('says that a project is on Boot 3 already, and where', () => {
  expect(pullRequestBody(result(alreadyOnBoot3))).toContain('Already on Spring Boot 3.2.1 (`app/build.gradle`)');
  expect(pullRequestTitle(result(alreadyOnBoot3))).toBe('Prepare for GraalVM native image');
});

it('leaves the native image out when that stage is off', () => {
  const off = result({ target: { boot: '3.5.16', java: 17, native: false } });
  expect(pullRequestBody(off)).not.toContain('## Native image');
  expect(pullRequestTitle(off)).toBe('Migrate to Spring Boot 3.5.16');
});

it('quotes a folder in the commands that people paste', () => {
  const builds = [{ ...result().builds[0]!, directory: "it's $(here)", applications: ["it's $(here)"] }];
  expect(pullRequestBody(result({ builds }))).toContain(String.raw`cd './it'\''s $(here)' && mvn -Pnative`);
});

it('has the same structure whatever the repository says', () => {
  const structure = (text: string) => {
    const findings = [finding({ path: text, message: text, fix: text })];
    const kept = [{ rule: 'a', path: text, line: 1, message: text, adopt: text }];
    const body = pullRequestBody(result({ findings, kept, hints: [{ ...hint(text), reason: text }] }), { link });
    return marked.parse(body, { async: false }).match(/<(?!\/?code)[^\s>]+/g);
  };
  expect(structure('x` | y\n\n## [a](b) </details> <!-- **@team')).toEqual(structure('plain'));
});

it('gives up hints before findings to fit its limit, and says what it left out', () => {
  const findings = Array.from({ length: 100 }, (_, index) => finding({ message: `Problem ${index}.` }));
  const hints = Array.from({ length: 5000 }, (_, index) => hint(`a.Type${index}`));

  const body = pullRequestBody(result({ findings, hints }), { link });

  expect(body.length).toBeLessThanOrEqual(58_000);
  expect(body.match(/^- \[ \]/gm)).toHaveLength(100);
  expect(body).toContain('4900 more did not fit');
});

it.each([20_000, 3000, 600])('keeps the verdict and the true count within %d characters', (limit) => {
  const findings = Array.from({ length: 200 }, (_, index) => finding({ message: `${index} ${'long '.repeat(500)}` }));
  const body = pullRequestBody(result({ findings }), { limit });
  expect(body.length).toBeLessThanOrEqual(limit);
  expect(verdictLine(body)).toContain('200 blockers');
  expect(body).toContain('did not fit');
});
