import type { Finding, Result } from '../../src/engine/result.ts';

export function finding(overrides: Partial<Finding> = {}): Finding {
  return {
    rule: 'api/leftovers',
    severity: 'blocker',
    path: 'src/main/java/a/Gateway.java',
    line: 7,
    message: '`@EnableZuulProxy` is gone.',
    fix: 'Move the routes to Spring Cloud Gateway.',
    ...overrides,
  };
}

export function result(overrides: Partial<Result> = {}): Result {
  return {
    outcome: 'migrated',
    target: { boot: '3.5.16', java: 17, native: true },
    builds: [{ tool: 'maven', directory: '', path: 'pom.xml', bootVersion: '2.7.18', applications: [''] }],
    files: [{ path: 'pom.xml', before: Buffer.from('2.7.18\n'), after: Buffer.from('3.5.16\n') }],
    stages: [],
    changes: [{ rule: 'build/boot-version', path: 'pom.xml' }],
    findings: [],
    kept: [],
    hints: [],
    rules: [
      { id: 'build/boot-version', stage: 'build', reason: 'Boot 2 is out of support.', guide: 'https://example.com/a' },
      { id: 'api/leftovers', stage: 'api', reason: 'Some types are gone.', guide: 'https://example.com/b' },
    ],
    ...overrides,
  };
}

export const alreadyOnBoot3: Partial<Result> = {
  outcome: 'already-boot-3',
  builds: [{ tool: 'gradle', directory: 'app', path: 'app/build.gradle', bootVersion: '3.2.1', applications: ['app'] }],
  files: [],
  changes: [],
};
