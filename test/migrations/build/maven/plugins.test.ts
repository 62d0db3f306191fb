import { describe, expect, it } from 'vitest';
import { bootVersion } from '../../../../src/migrations/build/boot-version.ts';
import { codeGenerators } from '../../../../src/migrations/build/maven/code-generators.ts';
import { compilerOptions } from '../../../../src/migrations/build/maven/compiler-options.ts';
import { kotlinCompiler } from '../../../../src/migrations/build/maven/kotlin-compiler.ts';
import { outsideManagement } from '../../../../src/migrations/build/maven/outside-management.ts';
import { parentProperties } from '../../../../src/migrations/build/maven/parent-properties.ts';
import { mavenPlugins } from '../../../../src/migrations/build/maven/plugins.ts';
import { resourceFiltering } from '../../../../src/migrations/build/maven/resource-filtering.ts';
import { mavenWrapper } from '../../../../src/migrations/build/maven/wrapper.ts';
import { managedPluginVersion } from '../../../../src/tables/managed.ts';
import {
  application,
  bom,
  bootBom,
  parent,
  STARTER,
  bootParent,
  branch,
  dependencies,
  dependency,
  leaf,
  managed,
  plugin,
  plugins,
  project,
  properties,
  values,
} from '../../../support/poms.ts';
import { checkRule, runRules } from '../../../support/rule-harness.ts';

const APACHE = 'org.apache.maven.plugins:maven';
const KOTLIN = 'org.jetbrains.kotlin:kotlin-maven';
const check = (rule, before, after, rest = {}) =>
  checkRule(rule, { before: { 'pom.xml': before }, after: { 'pom.xml': after }, ...rest });
const withBom = (...parts) => project('g:a:1', managed(bootBom()), ...parts);
const configuration = (fields) => values('configuration', fields);
const atManaged = (id) => `${id}:${managedPluginVersion(id)}`;

describe('build/maven-plugins', () => {
  it("leaves an old plugin to Boot's parent, or raises it", async () => {
    const [surefire, recent] = [`${APACHE}-surefire-plugin`, `${APACHE}-compiler-plugin:3.10.1`];
    await check(
      mavenPlugins,
      application(plugins(`${surefire}:2.22.2`, recent)),
      application(plugins(surefire, recent)),
    );
    await check(
      mavenPlugins,
      withBom(plugins(`${surefire}:2.22.2`, recent)),
      withBom(plugins(atManaged(surefire), recent)),
    );
  });

  it('raises a plugin that reads bytecode further for a newer Java', async () => {
    const pom = (version) => application(plugins(`org.jacoco:jacoco-maven-plugin:${version}`));
    await check(mavenPlugins, pom('0.8.8'), pom('0.8.8'));
    await check(mavenPlugins, pom('0.8.8'), pom('0.8.14'), { options: { java: 21 } });
  });

  it('renames plugins that moved', () =>
    check(
      mavenPlugins,
      application(
        plugins('pl.project13.maven:git-commit-id-plugin', 'org.jvnet.jaxb2.maven2:maven-jaxb2-plugin:0.14.0'),
      ),
      application(
        plugins('io.github.git-commit-id:git-commit-id-maven-plugin', 'org.jvnet.jaxb:jaxb-maven-plugin:4.0.8'),
      ),
    ));

  it("gives a war a plugin that is newer than Maven's default", () =>
    check(
      mavenPlugins,
      withBom(leaf('packaging', 'war')),
      withBom(leaf('packaging', 'war'), plugins(atManaged(`${APACHE}-war-plugin`))),
    ));
});

describe('build/maven-code-generators', () => {
  it.each([
    ['spring', 'useSpringBoot3'],
    ['java', 'useJakartaEe'],
  ])('raises OpenAPI Generator and makes %s write jakarta', (generator, option) => {
    const pom = (version, ...options) =>
      application(
        plugins(
          plugin(
            `org.openapitools:openapi-generator-maven-plugin:${version}`,
            branch(
              'executions',
              branch('execution', branch('configuration', leaf('generatorName', generator), ...options)),
            ),
          ),
        ),
      );
    return check(
      [mavenPlugins, codeGenerators],
      pom('5.4.0'),
      pom('6.6.0', values('configOptions', { [option]: 'true' })),
      { findings: [{ severity: 'review', message: /from 5\.4\.0 to 6\.6\.0/ }] },
    );
  });

  it('has it document for springdoc in place of Springfox', () => {
    const pom = (options) =>
      application(
        plugins(
          plugin(
            'org.openapitools:openapi-generator-maven-plugin:6.6.0',
            branch('configuration', leaf('generatorName', 'spring'), values('configOptions', options)),
          ),
        ),
      );
    return check(
      codeGenerators,
      pom({ documentationProvider: 'springfox' }),
      pom({ documentationProvider: 'springdoc', useSpringBoot3: 'true' }),
    );
  });

  it("removes QueryDSL's plugin only when the compiler runs the same processor", async () => {
    const apt = dependencies(dependency('com.querydsl:querydsl-apt:5.1.0', leaf('classifier', 'jakarta')));
    const generator = (...rest) =>
      plugins(
        plugin(
          'com.mysema.maven:apt-maven-plugin:1.1.3',
          configuration({ processor: 'com.querydsl.apt.jpa.JPAAnnotationProcessor' }),
          ...rest,
        ),
      );
    await check(codeGenerators, application(apt, generator()), application(apt));
    await check(codeGenerators, application(generator(apt)), application(generator(apt)));
  });
});

describe('build/kotlin-maven', () => {
  it('raises the compiler with its plugins, and sets the target that no parent sets', () => {
    const pom = (version, fields) =>
      withBom(
        plugins(
          plugin(`${KOTLIN}-plugin:${version}`, configuration(fields), dependencies(`${KOTLIN}-allopen:${version}`)),
        ),
      );
    return check(
      kotlinCompiler,
      pom('1.4.32', { apiVersion: '1.3' }),
      pom('1.9.25', { apiVersion: '1.7', jvmTarget: '17' }),
    );
  });

  it("goes beyond Boot's Kotlin for Java 25", () => {
    const kotlin = plugins(`${KOTLIN}-plugin`);
    return check(kotlinCompiler, application(kotlin), application(properties({ 'kotlin.version': '2.3.21' }), kotlin), {
      options: { java: 25 },
    });
  });
});

describe('build/maven-jdk-settings', () => {
  const compiler = (...settings) => plugins(plugin(`${APACHE}-compiler-plugin`, branch('configuration', ...settings)));

  it('removes the boot class path', () =>
    check(
      compilerOptions,
      application(
        compiler(leaf('fork', 'true'), values('compilerArguments', { bootclasspath: '${java.home}/lib/rt.jar' })),
      ),
      application(compiler(leaf('fork', 'true'))),
    ));

  it('switches off --release for a build that opens the JDK', () => {
    const exporting = compiler(values('compilerArgs', { arg: '--add-exports=java.base/sun.nio.ch=ALL-UNNAMED' }));
    const levels = branch(
      'properties',
      '<maven.compiler.release/>',
      leaf('maven.compiler.source', '${java.version}'),
      leaf('maven.compiler.target', '${java.version}'),
    );
    return check(compilerOptions, application(exporting), application(levels, exporting));
  });

  it('keeps processors running on a JDK that no longer looks for them', async () => {
    const pom = (fields) => application(properties(fields), dependencies('org.projectlombok:lombok'));
    await check(compilerOptions, pom({ 'java.version': '21' }), pom({ 'java.version': '21' }));
    await check(
      compilerOptions,
      pom({ 'java.version': '25' }),
      pom({ 'java.version': '25', 'maven.compiler.proc': 'full' }),
    );
  });

  it.each([
    ['[1.8,9)', '[17,)'],
    ['[11,17)', '[17,)'],
    ['[11,12),[17,18)', '[11,12),[17,18)'],
    ['[1.8,)', '[1.8,)'],
    ['1.8', '1.8'],
  ])('makes the enforced JDK %s into %s', (before, after) => {
    const pom = (version) =>
      application(
        plugins(
          plugin(
            `${APACHE}-enforcer-plugin`,
            branch('configuration', branch('rules', values('requireJavaVersion', { version }))),
          ),
        ),
      );
    return check(compilerOptions, pom(before), pom(after));
  });
});

describe('build/outside-management', () => {
  it("names a company parent, whose versions outrank Boot's BOM", () =>
    checkRule(outsideManagement, {
      before: { 'pom.xml': withBom(parent('corp:parent:7')) },
      findings: [{ severity: 'review', message: /^`corp:parent`/ }],
    }));

  it('names the BOM that brought Boot 2', async () => {
    const pom = project('g:a:1', managed(bom('corp:bom:7')), dependencies(`${STARTER}-web`, `${STARTER}-aop:2.7.3`));
    const { findings } = await runRules([bootVersion, outsideManagement], { 'pom.xml': pom });
    expect(findings).toMatchObject([{ severity: 'review', line: 14, message: expect.stringMatching(/^`corp:bom`/) }]);
  });
});

describe('build/parent-properties', () => {
  it("makes up for the properties that Boot's parent has lost", () => {
    const using = (level) => [
      dependencies('org.apache.httpcomponents:httpmime:${httpclient.version}'),
      plugins(plugin('p:p', configuration({ level }))),
    ];
    return check(
      parentProperties,
      application(...using('${maven.compiler.source}')),
      application(properties({ 'httpclient.version': '4.5.14' }), ...using('${java.version}')),
    );
  });
});

describe('build/maven-resource-filtering', () => {
  const latin1 = Buffer.from('# Grüße\n', 'latin1');
  const pom = (...build) => project('g:a:1', bootParent('2.3.12.RELEASE'), ...build);
  const resourcesPlugin = (setting) => plugin(`${APACHE}-resources-plugin`, branch('configuration', setting));

  it('reads properties byte for byte, and blocks on YAML', async () => {
    const files = {
      'pom.xml': pom(),
      'src/main/resources/application.properties': latin1,
      'src/main/resources/application-a.yml': latin1,
      'src/main/resources/other.yml': latin1,
    };
    const { texts, findings } = await runRules(resourceFiltering, files);
    expect(texts['pom.xml']).toBe(pom(plugins(resourcesPlugin(leaf('propertiesEncoding', 'ISO-8859-1')))));
    expect(findings).toMatchObject([{ severity: 'blocker', path: 'src/main/resources/application-a.yml' }]);
  });

  it('exempts the binary files that are filtered', async () => {
    const resources = branch(
      'resources',
      branch(
        'resource',
        leaf('directory', 'src/main/resources'),
        leaf('filtering', 'true'),
        values('excludes', { exclude: 'fonts/' }),
      ),
    );
    const files = {
      'pom.xml': pom(branch('build', resources)),
      'src/main/resources/a/keys.jks': latin1,
      'src/main/resources/fonts/a.ttf': latin1,
    };
    const exemption = resourcesPlugin(values('nonFilteredFileExtensions', { nonFilteredFileExtension: 'jks' }));
    expect((await runRules(resourceFiltering, files)).texts['pom.xml']).toBe(
      pom(branch('build', resources, branch('plugins', exemption))),
    );
  });
});

describe('build/maven-wrapper', () => {
  const PATH = '.mvn/wrapper/maven-wrapper.properties';
  const wrapper = (version) =>
    `distributionUrl=https\\://mirror.example/apache-maven/${version}/apache-maven-${version}-bin.zip\n`;

  it('raises only a Maven that is too old, on the same mirror', async () => {
    await checkRule(mavenWrapper, { before: { [PATH]: wrapper('3.5.4') }, after: { [PATH]: wrapper('3.9.9') } });
    await checkRule(mavenWrapper, { before: { [PATH]: wrapper('3.6.3') } });
  });

  it('does not leave a checksum wrong', () =>
    checkRule(mavenWrapper, {
      before: { [PATH]: `${wrapper('3.5.4')}distributionSha256Sum=ab\n` },
      findings: [{ severity: 'blocker', line: 1 }],
    }));
});
