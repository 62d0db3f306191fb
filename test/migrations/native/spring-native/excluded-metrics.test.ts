import { it } from 'vitest';
import { excludedMetrics } from '../../../../src/migrations/native/spring-native/excluded-metrics.ts';
import { checkRule, pom } from '../../../support/rule-harness.ts';

const ACTUATOR = 'org.springframework.boot:spring-boot-starter-actuator';
const EXCLUSION = `
      <exclusions>
        <exclusion>
          <groupId>io.micrometer</groupId>
          <artifactId>micrometer-core</artifactId>
        </exclusion>
      </exclusions>`;

function excluding(build: string) {
  return build.replace('actuator</artifactId>', `$&${EXCLUSION}`);
}

it('drops the exclusion that a Spring Native application had', async () => {
  const build = pom({ dependencies: [ACTUATOR, 'org.springframework.experimental:spring-native:0.12.1'] });
  await checkRule(excludedMetrics, { before: { 'pom.xml': excluding(build) }, after: { 'pom.xml': build } });
});

it('reports it in any other application', async () => {
  await checkRule(excludedMetrics, {
    before: { 'pom.xml': excluding(pom({ dependencies: [ACTUATOR] })) },
    findings: [{ severity: 'native', path: 'pom.xml', message: /`micrometer-core` is excluded/ }],
  });
});

it('leaves it when a registry brings the library back', async () => {
  const dependencies = [ACTUATOR, 'io.micrometer:micrometer-registry-prometheus'];
  await checkRule(excludedMetrics, { before: { 'pom.xml': excluding(pom({ dependencies })) } });
});
