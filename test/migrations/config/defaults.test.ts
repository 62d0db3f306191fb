import { describe, expect, it } from 'vitest';
import { actuatorEndpoints } from '../../../src/migrations/config/actuator-endpoints.ts';
import { dataScripts } from '../../../src/migrations/config/data-scripts.ts';
import { defaults } from '../../../src/migrations/config/defaults.ts';
import { pathMatching } from '../../../src/migrations/config/path-matching.ts';
import { checkRule, pom, runRules } from '../../support/rule-harness.ts';

const PROPERTIES = 'src/main/resources/application.properties';
const JAVA = 'src/main/java/Web.java';
const starter = (name) => (name.includes(':') ? name : `org.springframework.boot:spring-boot-starter-${name}`);
const build = (boot, ...starters) => ({ 'pom.xml': pom({ boot, dependencies: starters.map(starter) }) });

async function written(rule, files) {
  const { kept } = await runRules(rule, files);
  return kept.map(({ message }) => /`(.*)`\.$/.exec(message)[1]);
}

describe('a changed default', () => {
  it('is written with a comment, and reported at its line', () =>
    checkRule(defaults, {
      before: { ...build('2.5.15', 'actuator'), [PROPERTIES]: 'info.name=shop\n' },
      after: {
        [PROPERTIES]:
          'info.name=shop\n\n# The info endpoint shows the info.* keys, which is off since Boot 2.6\nmanagement.info.env.enabled=true\n',
      },
      kept: [{ path: PROPERTIES, line: 4, adopt: /Delete the key/ }],
    }));

  it.each([
    ['2.0.9', [], { [JAVA]: 'class Web { @Bean Object a; }' }, ['spring.main.allow-bean-definition-overriding=true']],
    ['2.1.18', [], { [JAVA]: 'class Web { @Bean Object a; }' }, []],
    ['2.1.18', ['freemarker'], { 'src/main/resources/templates/a.ftl': 'x' }, ['spring.freemarker.suffix=.ftl']],
    [
      '2.1.18',
      ['web'],
      {
        'src/main/resources/templates/a.html': '<form th:method="PUT">',
        [PROPERTIES]: 'server.error.includeMessage=never',
      },
      ['spring.mvc.hiddenmethod.filter.enabled=true'],
    ],
    ['2.2.13', ['web'], {}, ['server.error.include-message=always']],
    ['2.2.13', [], { [PROPERTIES]: 'spring.h2.console.enabled=true\nspring.datasource.url=x' }, []],
    ['2.4.13', ['actuator'], {}, ['management.endpoints.web.exposure.include=health,info']],
    ['2.7.18', ['web', 'actuator'], {}, []],
    [
      '2.7.18',
      ['web'],
      { [PROPERTIES]: 'server.max-http-request-header-size=32KB' },
      ['server.tomcat.max-http-response-header-size=32KB'],
    ],
    [
      '2.7.18',
      [],
      { [PROPERTIES]: 'management.endpoints.web.exposure.include=heapdump' },
      ['management.endpoint.heapdump.access=unrestricted'],
    ],
    [
      '2.7.18',
      [],
      { [PROPERTIES]: 'management.endpoints.web.exposure.include=heapdump\nmanagement.endpoints.access.default=none' },
      [],
    ],
    ['2.7.18', [], { [PROPERTIES]: 'spring.profiles.active=eu:prod' }, ['spring.profiles.validate=false']],
    ['2.7.18', [], { [PROPERTIES]: 'spring.profiles.active=${PROFILE:dev}, eu' }, []],
  ])('on Boot %s with %j and %j gives %j', async (boot, starters, files, expected) => {
    expect(await written(defaults, { ...build(boot, ...starters), ...files })).toEqual(expected);
  });
});

it('keeps reactive circuit breakers without the bulkhead that they gained', async () => {
  const dependencies = ['org.springframework.cloud:spring-cloud-starter-circuitbreaker-reactor-resilience4j'];
  expect(await written(defaults, { ...build('2.7.18'), 'pom.xml': pom({ dependencies }) })).toEqual([
    'spring.cloud.circuitbreaker.bulkhead.resilience4j.enabled=false',
  ]);
});

describe('data.sql', () => {
  const data = { 'src/main/resources/data.sql': 'insert into a values (1);' };

  it.each([
    ['fills tables that Hibernate creates', '2.4.13', {}, ['spring.jpa.defer-datasource-initialization=true']],
    ['follows a schema script', '2.4.13', { 'src/main/resources/schema.sql': '' }, []],
    ['fills tables that exist', '2.4.13', { [PROPERTIES]: 'spring.jpa.hibernate.ddl-auto=none' }, []],
    ['already ran first', '2.5.15', {}, []],
  ])('that %s', async (_, boot, files, expected) => {
    expect(await written(dataScripts, { ...build(boot, 'data-jpa'), ...data, ...files })).toEqual(expected);
  });

  it('is reported beside Flyway, where deferring it would stop the application', () =>
    checkRule(dataScripts, {
      before: {
        ...build('2.4.13', 'data-jpa', 'org.flywaydb:flyway-core'),
        ...data,
        [PROPERTIES]: 'spring.jpa.hibernate.ddl-auto=update',
      },
      findings: [{ path: 'src/main/resources/data.sql', fix: /flyway migration/ }],
    }));
});

describe('path matching', () => {
  const controller = (pattern, annotation = '') => ({
    [JAVA]: `import org.springframework.web.bind.annotation.*;\n${annotation} class Web { @GetMapping({"/", "${pattern}"}) void page() {} }`,
  });

  it('stays with Ant patterns only for a mapping that needs them', async () => {
    const on = (pattern) => written(pathMatching, { ...build('2.5.15', 'web'), ...controller(pattern) });
    expect(await on('/**/{page}')).toEqual(['spring.mvc.pathmatch.matching-strategy=ant-path-matcher']);
    expect(await on('/files/**')).toEqual([]);
  });

  it('is a blocker where the key has no effect', () =>
    checkRule(pathMatching, {
      before: controller('/**/a', '@EnableWebMvc'),
      findings: [{ severity: 'blocker', line: 2 }],
    }));
});

describe('Actuator', () => {
  it('keeps a renamed endpoint excluded, and says what `*` no longer shows', () =>
    checkRule(actuatorEndpoints, {
      before: {
        [PROPERTIES]:
          'management.endpoints.web.exposure.include=*\nmanagement.endpoints.web.exposure.exclude=beans,httptrace\n',
      },
      after: {
        [PROPERTIES]:
          'management.endpoints.web.exposure.include=*\nmanagement.endpoints.web.exposure.exclude=beans,httpexchanges\n',
      },
      findings: [{ message: /heapdump|mask every value/ }, { message: /heapdump|mask every value/ }],
    }));

  it('names the new address of an endpoint that is exposed', () =>
    checkRule(actuatorEndpoints, {
      before: {
        'src/main/resources/application.yml': 'management.endpoints.web.exposure.include: [health, "httptrace"]\n',
      },
      after: {
        'src/main/resources/application.yml': 'management.endpoints.web.exposure.include: [health, "httpexchanges"]\n',
      },
      findings: [{ message: /\/actuator\/httpexchanges/ }],
    }));
});
