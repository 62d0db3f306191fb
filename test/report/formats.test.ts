import { createRequire } from 'node:module';
import Ajv from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import { describe, expect, it } from 'vitest';
import { jsonOf } from '../../src/report/json.ts';
import { sarifOf } from '../../src/report/sarif.ts';
import { terminalText } from '../../src/report/terminal.ts';
import { alreadyOnBoot3, finding, result } from './results.ts';

it('publishes JSON with the fields of version 1 and no others', () => {
  const hints = [{ kind: 'resource' as const, target: 'a.json', path: 'A.java', line: 3, reason: 'Read.', offset: 9 }];
  const json = jsonOf(result({ findings: [finding()], hints }));

  expect(json).toMatchObject({ version: 1, verdict: 'blocked', nativeReadiness: 'blocked', findings: [finding()] });
  expect(json.changes).toEqual([{ rule: 'build/boot-version', path: 'pom.xml' }]);
  expect(json.files).toEqual([{ path: 'pom.xml', status: 'modified' }]);
  expect(json.hints).toEqual([{ kind: 'resource', target: 'a.json', path: 'A.java', line: 3, reason: 'Read.' }]);
});

describe('SARIF', () => {
  const findings = [
    finding({ path: 'src/my 配置#1.yml' }),
    finding({ severity: 'review' }),
    finding({ severity: 'native' }),
  ];
  const log = sarifOf([{ result: result({ findings }), prefix: 'app/' }], '1.2.3');

  it('validates against the schema', () => {
    const schema = createRequire(import.meta.url)('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json');
    const ajv = new Ajv({ strict: false, unicodeRegExp: false });
    addFormats(ajv);
    const validate = ajv.compile(schema);

    validate(log);

    expect(validate.errors).toBeNull();
    expect(validate({ ...log, runs: [{ tool: {} }] })).toBe(false);
  });

  it('grades the findings and places them from the top of the repository', () => {
    const results = log.runs[0]!.results!;
    expect(results.map(({ level }) => level)).toEqual(['error', 'warning', 'note']);
    expect(results[0]!.locations![0]!.physicalLocation).toEqual({
      artifactLocation: { uri: 'app/src/my%20%E9%85%8D%E7%BD%AE%231.yml' },
      region: { startLine: 7 },
    });
  });
});

describe('terminal text', () => {
  const plain = { paint: (_: string, text: string) => text, isWritten: true };

  it('lists changes and findings, lets no control character through, and ends on the verdict', () => {
    expect(terminalText(result({ findings: [finding({ message: 'Gone.\u001b[2J' })] }), plain).split('\n')).toEqual([
      'Spring Boot 2.7.18 → 3.5.16 on Java 17 or later, in pom.xml.',
      '',
      'Changed',
      '  Build',
      '    build/boot-version  1 file',
      '',
      'Blockers: it will not build or start until these are fixed',
      '  src/main/java/a/Gateway.java:7  api/leftovers',
      '    Gone. [2J',
      '    Fix: Move the routes to Spring Cloud Gateway.',
      '',
      '1 file changed, 1 blocker, 0 to review. Native image: blocked, 0 hints.',
      '',
    ]);
  });

  it('says that a project is on Boot 3 already, and where', () => {
    expect(terminalText(result(alreadyOnBoot3), plain)).toMatch(
      /^Already on Spring Boot 3\.2\.1 \(app\/build\.gradle\): only the native.*\n\nNothing to change/,
    );
  });
});
