import { describe, it } from 'vitest';
import { documentOrder } from '../../../src/migrations/config/document-order.ts';
import { profileActivation } from '../../../src/migrations/config/profile-activation.ts';
import { checkRule, pom } from '../../support/rule-harness.ts';

const RESOURCES = 'src/main/resources';
const YAML = `${RESOURCES}/application.yml`;
const BOOT_2_3 = { 'pom.xml': pom({ boot: '2.3.12.RELEASE' }) };

describe('a profile that activates others', () => {
  it('becomes a group when it is a file', () =>
    checkRule(profileActivation, {
      before: {
        ...BOOT_2_3,
        [`${RESOURCES}/application.properties`]: 'spring.profiles.include=base\n',
        [`${RESOURCES}/application-prod.properties`]:
          'spring.profiles.active=prod\nspring.profiles.include=db, mail\na=1\n',
      },
      after: {
        [`${RESOURCES}/application.properties`]:
          'spring.profiles.include=base\n\n# Activated along with this profile\nspring.profiles.group.prod=db,mail\n',
        [`${RESOURCES}/application-prod.properties`]: 'a=1\n',
      },
    }));

  it('becomes a group when it is a document', () =>
    checkRule(profileActivation, {
      before: {
        ...BOOT_2_3,
        [YAML]:
          'spring:\n  profiles:\n    active: dev\n---\nspring.profiles: prod\nspring.profiles.include:\n  - db\n  - mail\na: 1\n',
      },
      after: {
        [YAML]:
          'spring:\n  profiles:\n    active: dev\n    group:\n      # Activated along with this profile\n      prod: db,mail\n---\nspring.profiles: prod\na: 1\n',
      },
    }));

  it('is a blocker when no group can express it', () =>
    checkRule(profileActivation, {
      before: { ...BOOT_2_3, [YAML]: 'spring.profiles: "!prod"\nspring.profiles.include: [a, b]\n' },
      findings: [{ severity: 'blocker', line: 2, message: /refuses to start/ }],
    }));
});

describe('the order of documents', () => {
  const profileFirst = 'spring.profiles: prod\nport: 1\n---\nport: 2\n';

  it('is reported where a profile used to win over a later document', () =>
    checkRule(documentOrder, {
      before: { ...BOOT_2_3, [YAML]: profileFirst },
      findings: [{ line: 2, message: /a later document/ }],
    }));

  it('is reported where it differs from the order of the active profiles', () =>
    checkRule(documentOrder, {
      before: {
        ...BOOT_2_3,
        [YAML]: 'spring.profiles.active: b,a\n---\nspring.profiles: a\nport: 1\n---\nspring.profiles: b\nport: 2\n',
      },
      findings: [{ line: 4 }],
    }));

  it('is reported where a file outside the jar now wins over a profile inside', () =>
    checkRule(documentOrder, {
      before: {
        ...BOOT_2_3,
        'config/application.yml': 'port: 2\n',
        [`${RESOURCES}/application-prod.yml`]: 'port: 1\n',
      },
      findings: [{ path: `${RESOURCES}/application-prod.yml`, message: /config\/application\.yml/ }],
    }));

  it('is not reported from Boot 2.4 on', () => checkRule(documentOrder, { before: { [YAML]: profileFirst } }));
});
