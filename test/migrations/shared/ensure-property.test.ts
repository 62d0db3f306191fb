import { describe, it } from 'vitest';
import { ensureProperty } from '../../../src/migrations/shared/ensure-property.ts';
import { checkRule, pom } from '../../support/rule-harness.ts';

const MAIN = 'src/main/resources';
const TEST = 'src/test/resources';

function setting(path, ...keyNames) {
  const apply = (_, plan) => {
    for (const key of keyNames) ensureProperty(plan, { path }, { key, value: '1', comment: 'Why' });
  };
  return { id: 'config/example', reason: '', guide: '', apply };
}

describe('ensureProperty', () => {
  it('creates a file when there is none, however often it is called', () =>
    checkRule(setting('pom.xml', 'a.b', 'a.c', 'a.b'), {
      before: {},
      after: { [`${MAIN}/application.properties`]: '# Why\na.b=1\n\n# Why\na.c=1\n' },
    }));

  it('leaves a key that is set in any spelling', () =>
    checkRule(setting('pom.xml', 'a.long-name'), {
      before: { [`${MAIN}/config/application.yml`]: 'a:\n  longName: 2\n' },
    }));

  it('sets a key that only a profile sets, and in the test file that shadows the main one', () =>
    checkRule(setting('pom.xml', 'a.b'), {
      before: {
        [`${MAIN}/application.yml`]: 'x: 1\n',
        [`${MAIN}/application-dev.yml`]: 'a.b: 2\n',
        [`${TEST}/application.yml`]: 'a:\n  y: 1\n',
        [`${TEST}/application.properties`]: 'z=1\n',
      },
      after: {
        [`${MAIN}/application.yml`]: 'x: 1\na:\n  # Why\n  b: 1\n',
        [`${TEST}/application.yml`]: 'a:\n  y: 1\n  # Why\n  b: 1\n',
      },
    }));

  it("writes a library's key into the application that uses it, and into the library's tests", () =>
    checkRule(setting('core/pom.xml', 'a.b'), {
      before: {
        'core/pom.xml': pom().replace('>app<', '>core<'),
        [`core/${TEST}/application.properties`]: '',
        'web/pom.xml': pom({ dependencies: ['com.example:core:1.0'] }),
        'web/src/main/java/App.java': '@org.springframework.boot.autoconfigure.SpringBootApplication class App {}',
      },
      after: {
        [`core/${TEST}/application.properties`]: '# Why\na.b=1\n',
        [`web/${MAIN}/application.properties`]: '# Why\na.b=1\n',
      },
    }));

  it('reports the key for a starter, which must not ship a configuration', () =>
    checkRule(setting('pom.xml', 'a.b'), {
      before: { [`${MAIN}/META-INF/spring.factories`]: '' },
      findings: [{ path: 'pom.xml', message: /need `a.b=1`/ }],
    }));

  it('reports the key when the file is malformed', () =>
    checkRule(setting('pom.xml', 'a.b'), {
      before: { [`${MAIN}/application.yml`]: 'x: 1\nx: 2\n' },
      findings: [{ line: 2, message: /`a.b` could not be set.*unique/ }],
    }));
});
