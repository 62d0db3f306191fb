import { describe, it } from 'vitest';
import { autoConfiguration } from '../../../src/migrations/config/auto-configuration.ts';
import { checkRule } from '../../support/rule-harness.ts';

const FACTORIES = 'src/main/resources/META-INF/spring.factories';
const importsOf = (name) => `src/main/resources/META-INF/spring/org.springframework.boot.${name}.imports`;
const IMPORTS = importsOf('autoconfigure.AutoConfiguration');
const KEY = 'org.springframework.boot.autoconfigure.EnableAutoConfiguration';

describe('spring.factories', () => {
  it('is replaced when it holds only auto-configurations', () =>
    checkRule(autoConfiguration, {
      before: { [FACTORIES]: `# Ours\n${KEY}=\\\n  a.One,\\\n  a.Two,\\\n` },
      after: { [FACTORIES]: null, [IMPORTS]: '# Ours\na.One\na.Two\n' },
    }));

  it('keeps its other keys, and adds to an imports file that exists', () =>
    checkRule(autoConfiguration, {
      before: { [FACTORIES]: `a.Listener=a.Ours\n${KEY}=a.One, a.Two\n`, [IMPORTS]: 'a.Two # first' },
      after: { [FACTORIES]: 'a.Listener=a.Ours\n', [IMPORTS]: 'a.Two # first\na.One\n' },
    }));

  it('moves the list of a test slice too', () => {
    const slice = 'test.autoconfigure.orm.jpa.AutoConfigureDataJpa';
    return checkRule(autoConfiguration, {
      before: { [FACTORIES]: `org.springframework.boot.${slice}=a.One\n` },
      after: { [FACTORIES]: null, [importsOf(slice)]: 'a.One\n' },
    });
  });
});
