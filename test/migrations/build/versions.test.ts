import { describe, it } from 'vitest';
import { springCloud } from '../../../src/migrations/build/spring-cloud.ts';
import { unmanagedVersions } from '../../../src/migrations/build/unmanaged-versions.ts';
import { versionPins } from '../../../src/migrations/build/version-pins.ts';
import { versionProperties } from '../../../src/migrations/build/version-properties.ts';
import { managedProperty } from '../../../src/tables/managed.ts';
import {
  application,
  bom,
  bootBom,
  branch,
  dependencies,
  dependency,
  managed,
  plugin,
  plugins,
  project,
  properties,
} from '../../support/poms.ts';
import { checkRule } from '../../support/rule-harness.ts';

const CLOUD = 'org.springframework.cloud:spring-cloud';
const check = (rule, before, after = before, findings = []) =>
  checkRule(rule, { before: { 'pom.xml': before }, after: { 'pom.xml': after }, findings });

describe('build/version-pins', () => {
  it('drops older pins and BOMs, and keeps newer ones and drivers', () => {
    const kept = ['com.h2database:h2:99.0', 'com.oracle.database.jdbc:ojdbc8:12.2.0.1'];
    return check(
      versionPins,
      application(
        properties({ mockito: '2.23.0' }),
        managed(bom('com.fasterxml.jackson:jackson-bom:2.11.0'), 'org.yaml:snakeyaml:1.33'),
        dependencies('org.mockito:mockito-core:${mockito}:test', ...kept),
      ),
      application(dependencies('org.mockito:mockito-core::test', ...kept)),
    );
  });

  it('raises a managed entry that also sets a scope, and a processor path', () => {
    const pom = (version) =>
      application(
        managed(`org.projectlombok:lombok:${version}:provided`),
        plugins(
          plugin(
            ':maven-compiler-plugin',
            branch(
              'configuration',
              branch('annotationProcessorPaths', dependency(`org.projectlombok:lombok:${version}`)),
            ),
          ),
        ),
      );
    return check(versionPins, pom('1.18.12'), pom(managedProperty('lombok.version')));
  });

  it("raises a pin in a module that Boot's BOM does not reach", () => {
    const library = (version) => project('g:lib:1', dependencies(`org.springframework:spring-web:${version}`));
    return checkRule(versionPins, {
      before: { 'app/pom.xml': application(dependencies('g:lib:1')), 'lib/pom.xml': library('5.3.1') },
      after: { 'lib/pom.xml': library(managedProperty('spring-framework.version')) },
    });
  });
});

describe('build/version-properties', () => {
  it("drops what overrides one of Boot's with an older version", () => {
    const kept = { 'log4j2.version': '99.0', 'own.version': '1.0', 'tomcat.version': '${env.TOMCAT}' };
    return check(
      versionProperties,
      application(properties({ 'assertj.version': '3.17.1', ...kept })),
      application(properties(kept)),
    );
  });

  it("does not hand Boot's version to a library that only shares the name", () =>
    check(
      [versionPins, versionProperties],
      application(
        properties({ 'kafka.version': '2.8.0' }),
        dependencies('org.springframework.kafka:spring-kafka:${kafka.version}'),
      ),
      application(dependencies('org.springframework.kafka:spring-kafka')),
    ));

  it('writes the old version into a library that Boot does not manage', () =>
    check(
      versionProperties,
      application(
        properties({ 'quartz.version': '2.2.1' }),
        dependencies('org.quartz-scheduler:quartz-oracle:${quartz.version}'),
      ),
      application(dependencies('org.quartz-scheduler:quartz-oracle:2.2.1')),
    ));

  it('keeps the property of a pin that is kept', () =>
    check(
      [versionPins, versionProperties],
      application(
        properties({ 'mssql-jdbc.version': '8.4.1.jre8' }),
        dependencies('com.microsoft.sqlserver:mssql-jdbc:${mssql-jdbc.version}'),
      ),
    ));

  it('leaves properties under an imported BOM, where they override nothing', () =>
    check(versionProperties, project('g:a:1', properties({ 'assertj.version': '3.17.1' }), managed(bootBom()))));
});

describe('build/unmanaged-versions', () => {
  it('writes out the version that Boot 2 gave', () =>
    check(
      unmanagedVersions,
      application(dependencies('org.apache.httpcomponents:httpclient')),
      application(dependencies('org.apache.httpcomponents:httpclient:4.5.14')),
    ));

  it("keeps a version that the build chose through Boot 2's property", () =>
    check(
      unmanagedVersions,
      application(properties({ 'httpclient.version': '4.5.9' }), dependencies('org.apache.httpcomponents:httpclient')),
      application(
        properties({ 'httpclient.version': '4.5.9' }),
        dependencies('org.apache.httpcomponents:httpclient:4.5.9'),
      ),
    ));

  it('blocks on a Spring module that is gone', () =>
    check(
      unmanagedVersions,
      application(
        managed(bom(`${CLOUD}-dependencies:2025.0.0`)),
        dependencies(
          `${CLOUD}-starter-config`,
          `${CLOUD}-starter-cloudfoundry`,
          'org.springframework.security:spring-security-openid',
        ),
      ),
      undefined,
      [
        { severity: 'blocker', message: /spring-cloud-starter-cloudfoundry` has no version/ },
        { severity: 'blocker', message: /spring-security-openid` has no version/ },
      ],
    ));

  it('does not pin an old module beside the new rest of its project', () =>
    check(unmanagedVersions, application(dependencies('org.eclipse.jetty:jetty-servlets')), undefined, [
      { severity: 'blocker' },
    ]));

  it('blocks a dependency without a version although its row only asks for review', () =>
    check(
      unmanagedVersions,
      application(dependencies('org.elasticsearch.client:elasticsearch-rest-high-level-client')),
      undefined,
      [{ severity: 'blocker', message: /has no version/ }],
    ));

  it('trusts a BOM that it cannot read', () =>
    check(unmanagedVersions, application(managed(bom('corp:bom:1')), dependencies('corp:lib'))));
});

describe('build/spring-cloud', () => {
  it('moves a named train', () => {
    const pom = (train) => application(properties({ train }), managed(bom(`${CLOUD}-dependencies:\${train}`)));
    return check(springCloud, pom('Hoxton.SR12'), pom('2025.0.0'));
  });

  it('releases pinned Feign modules only beside the train', async () => {
    const train = managed(bom(`${CLOUD}-dependencies:2025.0.0`));
    const [pinned, free] = [':10.7.4', ''].map((version) => dependencies(`io.github.openfeign:feign-okhttp${version}`));
    await check(springCloud, application(train, pinned), application(train, free));
    await check(springCloud, application(pinned));
  });

  it.each([
    ['pinned starters', [dependencies(`${CLOUD}-starter-openfeign:2.2.5.RELEASE`)]],
    [
      'the BOMs of single projects',
      [
        managed(bom(`${CLOUD}-openfeign-dependencies:3.1.0`), bom(`${CLOUD}-sleuth-dependencies:3.1.0`)),
        dependencies(`${CLOUD}-starter-openfeign`),
      ],
    ],
  ])('replaces %s with the train', (_, parts) =>
    check(
      springCloud,
      application(...parts),
      application(managed(bom(`${CLOUD}-dependencies:2025.0.0`)), dependencies(`${CLOUD}-starter-openfeign`)),
    ),
  );
});
