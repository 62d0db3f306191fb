import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { matchesPattern } from '../../../../src/migrations/native/hints/resource-patterns.ts';
import { surveyOf } from './survey-of.ts';

const FILES = { 'data/a.csv': '', 'data/b.csv': '', 'certs/key.p12': '' };

function code(members: string) {
  return surveyOf({
    ...FILES,
    'application.properties': 'app.file=data/b.csv',
    'Code.java': `import org.springframework.core.io.*; import org.springframework.beans.factory.annotation.Value;
      class Code {
        ${members}
      }`,
  }).then(({ hints, findings }) => ({ hints: hints.filter((hint) => hint !== 'resource data/b.csv'), findings }));
}

describe('resources in code', () => {
  it.each([
    ['void f() { new ClassPathResource("/data/a.csv"); }', ['resource data/a.csv']],
    ['void f() { Code.class.getResourceAsStream("near.txt"); }', ['resource app/near.txt']],
    ['void f() { getClass().getResource("../data/a.csv"); }', ['resource data/a.csv']],
    ['void f() { getClass().getClassLoader().getResourceAsStream("data/a.csv"); }', ['resource data/a.csv']],
    ['void f(ResourceLoader l, String s) { l.getResource("classpath:data/" + s + ".csv"); }', ['resource data/*.csv']],
    ['@Value("classpath*:data/**/*.csv") Resource[] all;', ['resource data/*.csv']],
    ['@Value("${other:classpath:certs/key.p12}") Resource key;', ['resource certs/key.p12']],
    ['void f(Registry r) { r.addResourceLocations("classpath:/data/"); }', ['resource data/*']],
    ['void f() { java.util.ResourceBundle.getBundle("i18n.labels"); }', ['bundle i18n.labels']],
    ['void f() { new ClassPathResource("static/logo.png"); new ClassPathResource("application-dev.yml"); }', []],
    ['void f(ResourceLoader l) { l.getResource("file:/etc/app.conf"); getClass().getResource(""); }', []],
    ['@org.springframework.context.annotation.PropertySource("classpath:extra.properties") class Inner {}', []],
  ])('%s', async (members, hints) => {
    expect(await code(members)).toEqual({ hints, findings: [] });
  });

  it.each(['new ClassPathResource(s)', 'new ClassPathResource("absent/" + s)', 'new ClassPathResource(s + ".csv")'])(
    'reports %s',
    async (expression) => {
      const { hints, findings } = await code(`public void f(String s) { ${expression}; }`);
      expect(hints).toEqual([]);
      expect(findings).toEqual([expect.stringMatching(/^native Code.java:3 .*resource behind `new ClassPathResource/)]);
    },
  );
});

describe('resources in the configuration', () => {
  it('fills a placeholder with the value of each profile', async () => {
    const { hints } = await surveyOf({
      'application.yml':
        'vendor: h2\nspring.sql.init.data-locations: classpath*:db/${vendor}/rows.sql, optional:classpath:data.sql',
      'application-prod.properties': 'vendor=mysql',
    });
    expect(hints).toEqual(['resource db/h2/rows.sql', 'resource db/mysql/rows.sql']);
  });

  it('knows bundles, folders, and files named without a prefix', async () => {
    const { hints } = await surveyOf({
      ...FILES,
      'application.properties':
        'spring.messages.basename=messages,i18n/errors\nspring.flyway.locations=sql/{vendor}\nkey=certs/key.p12\nhost=example.org',
    });
    expect(hints).toEqual(['bundle i18n.errors', 'resource certs/key.p12', 'resource sql/*']);
  });

  it('follows a Liquibase changelog to what it includes', async () => {
    const { hints } = await surveyOf({
      'application.properties': 'spring.liquibase.change-log=classpath:master.xml',
      'master.xml': '<databaseChangeLog><include file="changes/1.yaml"/></databaseChangeLog>',
      'changes/1.yaml': 'databaseChangeLog:\n- loadData:\n    file: ../rows/users.csv',
      'rows/users.csv': '',
      'other/unused.csv': '',
    });
    expect(hints).toEqual(['resource changes/*', 'resource master.xml', 'resource rows/*']);
  });
});

it('matches patterns as the regular expressions that Spring makes of them', () => {
  const text = (letters: string) => fc.string({ unit: fc.constantFrom(...letters.split('')), maxLength: 7 });
  fc.assert(
    fc.property(
      text('ab/*'),
      text('ab/'),
      (pattern, name) => matchesPattern(pattern, name) === new RegExp(`^${pattern.replaceAll('*', '.*')}$`).test(name),
    ),
    { seed: 1, numRuns: 2000 },
  );
});
