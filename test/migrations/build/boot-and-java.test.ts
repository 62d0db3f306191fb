import { describe, expect, it } from 'vitest';
import { bootVersion } from '../../../src/migrations/build/boot-version.ts';
import { buildsLeftBehind } from '../../../src/migrations/build/builds-left-behind.ts';
import { javaLevel } from '../../../src/migrations/build/java-level.ts';
import { parameterNames } from '../../../src/migrations/build/parameter-names.ts';
import { buildRules } from '../../../src/migrations/build/rules.ts';
import { encode } from '../../../src/text/encoding.ts';
import {
  application,
  bom,
  BOOT,
  bootBom,
  bootParent,
  dependencies,
  managed,
  modules,
  parent,
  plugin,
  plugins,
  profile,
  profiles,
  project,
  properties,
  STARTER,
  values,
} from '../../support/poms.ts';
import { checkRule, runRules } from '../../support/rule-harness.ts';

const COMPILER = 'org.apache.maven.plugins:maven-compiler-plugin';
const check = (rule, before, after, options?) =>
  checkRule(rule, { before: { 'pom.xml': before }, after: { 'pom.xml': after }, options });
const withBom = (...parts) => project('g:a:1', managed(bootBom()), ...parts);

describe('build/boot-version', () => {
  it('changes every place that names it, in profiles too', () => {
    const pom = (a, b) =>
      project(
        'g:a:1',
        properties({ boot: a }),
        managed(bootBom('${boot}')),
        dependencies(`${STARTER}-web:${b}`),
        plugins(`${BOOT}:spring-boot-maven-plugin:${b}`),
        profiles(profile('old', properties({ boot: b }))),
      );
    return check(bootVersion, pom('2.7.1', '2.0.0.RELEASE'), pom('3.5.16', '3.5.16'));
  });

  it("leaves a reference to the parent's version", () => {
    const pom = (version) =>
      project('g:a:1', bootParent(version), plugins(`${BOOT}:spring-boot-maven-plugin:\${project.parent.version}`));
    return check(bootVersion, pom('2.7.1'), pom('3.5.16'));
  });

  it('changes it in maven.config', () =>
    checkRule(bootVersion, {
      before: {
        'pom.xml': project('g:a:1', managed(bootBom('${boot}'))),
        '.mvn/maven.config': '-Drevision=2.7.1 -Dboot=2.7.1\n',
      },
      after: { '.mvn/maven.config': '-Drevision=2.7.1 -Dboot=3.5.16\n' },
    }));

  it('imports the BOM where starters had versions of their own', () =>
    check(
      bootVersion,
      project('g:a:1', properties({ boot: '2.5.0' }), dependencies(`${STARTER}-web:\${boot}`)),
      project(
        'g:a:1',
        properties({ boot: '3.5.16' }),
        managed(bootBom('${boot}')),
        dependencies(`${STARTER}-web:\${boot}`),
      ),
    ));

  it('imports the BOM ahead of one that brings an older Boot', () => {
    const rest = (version) => [dependencies(`${STARTER}-web`), plugins(`${BOOT}:spring-boot-maven-plugin:${version}`)];
    return check(
      bootVersion,
      project('g:a:1', managed(bom('corp:bom:1')), ...rest('2.7.3')),
      project('g:a:1', managed(bootBom('3.5.16'), bom('corp:bom:1')), ...rest('3.5.16')),
    );
  });
});

describe('build/left-behind', () => {
  it('reports a hidden version once, and Boot 1 beside a migrated build', () =>
    checkRule(buildsLeftBehind, {
      before: {
        'new/pom.xml': application(),
        'corp/pom.xml': project('g:corp:1', parent('corp:parent:7'), modules('a'), dependencies(`${STARTER}-web`)),
        'corp/a/pom.xml': project(':a', parent('g:corp:1')),
        'old/pom.xml': project('g:old:1', bootParent('1.5.22.RELEASE')),
      },
      findings: [
        { severity: 'blocker', path: 'corp/pom.xml', line: 5, message: /parent POM that is not in this repository/ },
        { severity: 'review', path: 'old/pom.xml', message: /Boot 1\.5\.22/ },
      ],
    }));
});

describe('build/java-version', () => {
  it('raises properties, plugin settings and what they refer to', () => {
    const pom = (level) =>
      withBom(
        properties({ jdk: level, 'maven.compiler.testTarget': level, unrelated: '1.8' }),
        plugins(
          plugin(COMPILER, values('configuration', { source: '${jdk}', target: level })),
          plugin('org.jetbrains.kotlin:kotlin-maven-plugin', values('configuration', { jvmTarget: level })),
        ),
      );
    return check(javaLevel, pom('1.8'), pom('17'));
  });

  it('never lowers it', () =>
    checkRule(javaLevel, { before: { 'pom.xml': application(properties({ 'java.version': '21' })) } }));

  it("keeps a higher level from being outranked by the parent's release", () => {
    const levels = { 'maven.compiler.source': '21', 'maven.compiler.target': '21' };
    return check(
      javaLevel,
      application(properties(levels)),
      application(properties({ ...levels, 'java.version': '21' })),
    );
  });

  it('writes the level only where no default gives it', async () => {
    await check(javaLevel, application(), application());
    await check(javaLevel, application(), application(properties({ 'java.version': '21' })), { java: 21 });
    await check(
      javaLevel,
      withBom(),
      project(
        'g:a:1',
        properties({ 'maven.compiler.source': '17', 'maven.compiler.target': '17' }),
        managed(bootBom()),
      ),
    );
  });
});

describe('build/parameter-names', () => {
  it('configures the compiler once for all modules, at a version that knows the setting', () => {
    const root = (...parts) => project('g:root:1', modules('a', 'b'), managed(bootBom()), ...parts);
    return checkRule(parameterNames, {
      before: {
        'pom.xml': root(),
        'a/pom.xml': project(':a', parent('g:root:1')),
        'b/pom.xml': project(':b', parent('g:root:1')),
      },
      after: {
        'pom.xml': root(plugins(plugin(`${COMPILER}:3.14.1`, values('configuration', { parameters: 'true' })))),
      },
    });
  });

  it.each([
    ["Boot's parent", application()],
    [
      'an argument',
      withBom(
        plugins(plugin(`${COMPILER}:3.8.1`, values('configuration', { compilerArgument: '-Xlint -parameters' }))),
      ),
    ],
    ['a property', withBom(properties({ 'maven.compiler.parameters': 'true' }), plugins(`${COMPILER}:3.8.1`))],
  ])('leaves a build that has it from %s', (_, pom) => checkRule(parameterNames, { before: { 'pom.xml': pom } }));
});

describe('the bytes of a POM', () => {
  it.each([
    ['utf-8', true, 'Grüße'],
    ['latin1', false, 'Grüße'],
    ['gbk', false, '依赖配置'],
    ['utf-16le', true, 'Grüße'],
  ])('stay in %s outside the edits', async (charset, bom, comment) => {
    const bytes = (...parts) =>
      encode(project('g:a:1', `<!-- ${comment} -->`, ...parts).replaceAll('\n', '\r\n'), { charset, bom });
    const { files } = await runRules(buildRules, {
      'pom.xml': bytes(bootParent(), dependencies('mysql:mysql-connector-java:8.0.1')),
    });
    expect(Buffer.from(files[0].after)).toEqual(
      bytes(bootParent('3.5.16'), dependencies('com.mysql:mysql-connector-j')),
    );
  });
});
