import { expect, it } from 'vitest';
import { refreshScope } from '../../../../src/migrations/native/obstacles/refresh-scope.ts';
import { checkRule, pom, runRules } from '../../../support/rule-harness.ts';

const PROPERTIES = 'src/main/resources/application.properties';
const application = (starter: string, properties = 'server.port=80\n') => ({
  'pom.xml': pom({ dependencies: [`org.springframework.cloud:spring-cloud-starter-${starter}`] }),
  'src/main/java/a/App.java': 'package a; @org.springframework.boot.autoconfigure.SpringBootApplication class App {}',
  [PROPERTIES]: properties,
});

it('turns refreshing off where nothing can refresh, once', async () => {
  const { texts, findings } = await runRules(refreshScope, application('openfeign'));
  expect(texts[PROPERTIES]).toMatch(/^spring.cloud.refresh.enabled=false$/m);
  expect(findings).toEqual([]);
  await checkRule(refreshScope, { before: texts });
});

it.each([
  application('config'),
  application('openfeign', 'management.endpoints.web.exposure.include=health,refresh\n'),
  application('openfeign', 'spring.cloud.refresh.enabled=true\n'),
])('only reports where that would take a feature from the JVM application: %#', (before) =>
  checkRule(refreshScope, { before, findings: [{ severity: 'native', message: /can refresh/ }] }),
);

it('reports a bean in the refresh scope', () =>
  checkRule(refreshScope, {
    before: {
      ...application('openfeign'),
      'src/main/java/a/Rates.java':
        'package a;\nimport org.springframework.cloud.context.config.annotation.RefreshScope;\n@RefreshScope class Rates {}',
    },
    findings: [{ path: 'pom.xml' }, { path: 'src/main/java/a/Rates.java', line: 3 }],
  }));

it('leaves an application without a Cloud context alone', () =>
  checkRule(refreshScope, { before: application('function-web') }));
