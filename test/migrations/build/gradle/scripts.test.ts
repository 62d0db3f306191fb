import { describe, expect, it } from 'vitest';
import { configurationsRule } from '../../../../src/migrations/build/gradle/configurations.ts';
import { generatorsRule } from '../../../../src/migrations/build/gradle/generators.ts';
import { repositoriesRule } from '../../../../src/migrations/build/gradle/repositories.ts';
import { scriptSyntaxRule } from '../../../../src/migrations/build/gradle/script-syntax.ts';
import { taskPropertiesRule } from '../../../../src/migrations/build/gradle/task-properties.ts';
import { groovyBuild, kotlinBuild } from '../../../support/gradle.ts';
import { checkRule, code } from '../../../support/rule-harness.ts';

const rules = [scriptSyntaxRule, repositoriesRule, configurationsRule, taskPropertiesRule, generatorsRule];
const groovy = (before: string, after = before) =>
  checkRule(rules, { before: groovyBuild(before), after: groovyBuild(after) });
const kotlin = (before: string, after = before) =>
  checkRule(rules, { before: kotlinBuild(before), after: kotlinBuild(after) });

describe('removed configurations', () => {
  it.each([
    [
      "dependencies { compile 'g:a'; testRuntime('g:b') }",
      "dependencies { implementation 'g:a'; testRuntimeOnly('g:b') }",
    ],
    ["dependencies { if (x) { add('runtime', 'g:a') } }", "dependencies { if (x) { add('runtimeOnly', 'g:a') } }"],
    ["configurations.compile.exclude module: 'a'", "configurations.implementation.exclude module: 'a'"],
    [
      'jar { from { configurations.runtime.collect { zipTree(it) } } }',
      'jar { from { configurations.runtimeClasspath.collect { zipTree(it) } } }',
    ],
    [
      'sourceSets { it2 }\nconfigurations { it2Compile.extendsFrom testCompile }',
      'sourceSets { it2 }\nconfigurations { it2Implementation.extendsFrom testImplementation }',
    ],
  ])('are replaced in %s', (before, after) => groovy(before, after));

  it('are replaced where Kotlin names them by string', () =>
    kotlin('dependencies { "compile"("g:a") }', 'dependencies { "implementation"("g:a") }'));

  it('are told from others with a like name', () =>
    groovy("dependencies { providedRuntime 'g:a'; liquibaseRuntime 'g:b' }\ncompile()"));

  it('get `api` from a plugins block in Kotlin', () =>
    checkRule(rules, {
      before: {
        ...kotlinBuild('dependencies { implementation(project(":lib")) }'),
        'settings.gradle.kts': 'include("lib")',
        'lib/build.gradle.kts': 'dependencies { compile("g:a") }',
      },
      after: { 'lib/build.gradle.kts': 'plugins {\n    id("java-library")\n}\n\ndependencies { api("g:a") }' },
    }));

  it('become `api` in a project that others use', () =>
    checkRule(rules, {
      before: {
        ...groovyBuild("dependencies { compile project(':lib') }"),
        'settings.gradle': "include 'lib'",
        'lib/build.gradle': "plugins {\n  id 'java'\n}\ndependencies { compile 'g:a' }",
      },
      after: {
        ...groovyBuild("dependencies { implementation project(':lib') }"),
        'lib/build.gradle': "plugins {\n  id 'java'\n  id 'java-library'\n}\ndependencies { api 'g:a' }",
      },
    }));
});

describe('task properties', () => {
  it.each([
    ["jar { baseName 'a'; version = '1' }", "jar { archiveBaseName = 'a'; archiveVersion = '1' }"],
    [
      "tasks.named('bootJar').configure { setArchiveName('a.jar') }",
      "tasks.named('bootJar').configure { archiveFileName = 'a.jar' }",
    ],
    [
      "task dist(type: Zip) { destinationDir = file('d') }",
      "task dist(type: Zip) { destinationDirectory = file('d') }",
    ],
    [
      'war { archiveName = "$baseName-${version}.$extension" }',
      'war { archiveFileName = "${archiveBaseName.get()}-${version}.${archiveExtension.get()}" }',
    ],
    ['docker { name "a/${bootJar.baseName}" }', 'docker { name "a/${bootJar.archiveBaseName.get()}" }'],
    [
      'jacocoTestReport { reports { xml { enabled true } } }',
      'jacocoTestReport { reports { xml { required = true } } }',
    ],
    ['jar { manifest { attributes T: baseName } }', 'jar { manifest { attributes T: archiveBaseName.get() } }'],
    ["mainClassName = 'a.B'", "application.mainClass = 'a.B'"],
    ["task x(type: JavaExec) { main = 'a.B' }", "task x(type: JavaExec) { mainClass = 'a.B' }"],
    ["bootBuildImage { environment(A: '1') }", "bootBuildImage { environment.putAll(A: '1') }"],
  ])('are renamed in %s', (before, after) => groovy(before, after));

  it.each([
    [
      'tasks.getByName<BootJar>("bootJar") { mainClassName = "a.B" }',
      'tasks.getByName<BootJar>("bootJar") { mainClass = "a.B" }',
    ],
    [
      'val a by tasks.registering(Jar::class) { classifier = "a" }',
      'val a by tasks.registering(Jar::class) { archiveClassifier = "a" }',
    ],
    ['tasks.withType<BootBuildImage> { isPublish = true }', 'tasks.withType<BootBuildImage> { publish = true }'],
    ['tasks.test { reports.html.isEnabled = false }', 'tasks.test { reports.html.required = false }'],
  ])('are renamed in %s', (before, after) => kotlin(before, after));

  it('of other objects stay', () =>
    groovy(code`
      version = '1'
      jar { enabled = true; manifest { attributes 'V': version } }
      publishing { publications { maven(MavenPublication) { version = '2'; artifact(jar) { classifier 'a' } } } }
    `));

  it('without a successor are reported', () =>
    checkRule(rules, {
      before: groovyBuild('bootJar.excludeDevtools = false'),
      findings: [{ severity: 'blocker', line: 7, message: /excludeDevtools/ }],
    }));
});

describe('ways of writing that are gone', () => {
  it.each([
    [
      "task a(dependsOn: b) << {\n    println 'a'\n}",
      "task a(dependsOn: b) {\n    doLast {\n        println 'a'\n    }\n}",
    ],
    ['build << { a() }', 'build.doLast { a() }'],
    ['jacocoTestReport { classDirectories = files(a) }', 'jacocoTestReport { classDirectories.setFrom(files(a)) }'],
    ['x = 1\nbootJar {\n    layered()\n}\n', 'x = 1\n'],
    [
      "springBoot.buildInfo {\n  properties {\n    name = 'a'\n    time = null\n  }\n}",
      "springBoot.buildInfo {\n  excludes.add('time')\n  properties {\n    name = 'a'\n  }\n}",
    ],
    ['hibernate { enhance { a = true } }', 'hibernate { enhancement { a = true } }'],
  ])('are rewritten in %s', (before, after) => groovy(before, after));

  it("include creating Boot's own configuration", () =>
    kotlin('val developmentOnly by configurations.creating', 'val developmentOnly by configurations.getting'));

  it('include the first syntax of catalogs', () =>
    checkRule(rules, {
      before: {
        ...groovyBuild(''),
        'settings.gradle':
          "enableFeaturePreview('VERSION_CATALOGS')\nversionCatalogs { libs { alias('a').to('g', 'a').version('1') } }",
      },
      after: { 'settings.gradle': "versionCatalogs { libs { library('a', 'g', 'a').version('1') } }" },
    }));
});

describe('repositories', () => {
  it.each([
    ['repositories {\n    jcenter()\n    mavenCentral()\n}', 'repositories {\n    mavenCentral()\n}'],
    ['repositories.jcenter()', 'repositories.mavenCentral()'],
    ["repositories { maven { url 'https://repo.spring.io/libs-release/' } }", 'repositories { mavenCentral() }'],
    [
      "repositories { maven { url = uri('http://repo.spring.io/milestone') } }",
      "repositories { maven { url = uri('https://repo.spring.io/milestone') } }",
    ],
  ])('that are closed or insecure are replaced in %s', (before, after) => groovy(before, after));

  it("of one's own keep plain HTTP", async () => {
    const { kept } = await kotlin(
      'repositories { maven("http://nexus.example/a") }',
      'repositories { maven("http://nexus.example/a") { isAllowInsecureProtocol = true } }',
    );
    expect(kept).toMatchObject([{ line: 7 }]);
    await groovy(
      "repositories { maven { url 'http://nexus.example' } }",
      "repositories { maven { url 'http://nexus.example'; allowInsecureProtocol = true } }",
    );
  });

  it('on Bintray are reported', () =>
    checkRule(rules, {
      before: groovyBuild("repositories { maven { url 'https://dl.bintray.com/a' } }"),
      findings: [{ message: /Bintray/ }],
    }));
});

describe('code generators', () => {
  it('are switched to jakarta', async () => {
    await groovy(
      "openApiGenerate {\n    generatorName = 'spring'\n}",
      "openApiGenerate {\n    generatorName = 'spring'\n    configOptions.put('useSpringBoot3', 'true')\n}",
    );
    await kotlin(
      'allOpen { annotations("javax.persistence.Entity", "javax.cache.A") }',
      'allOpen { annotations("jakarta.persistence.Entity", "javax.cache.A") }',
    );
  });

  it('that cannot be are reported', () =>
    checkRule(rules, {
      before: groovyBuild("dependencies { xjc 'com.sun.xml.bind:jaxb-xjc:2.3.1' }"),
      findings: [{ severity: 'blocker', line: 7 }],
    }));
});
