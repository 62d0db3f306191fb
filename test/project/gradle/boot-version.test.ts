import { describe, expect, it } from 'vitest';
import { afterOperation, gradleModules } from '../../support/gradle.ts';

const CLASSPATH = 'org.springframework.boot:spring-boot-gradle-plugin';
const BOM = 'org.springframework.boot:spring-boot-dependencies';
const APPLY = "apply plugin: 'org.springframework.boot'";
const REQUEST = 'plugins { id("org.springframework.boot") }';
const buildscript = (version: string, before = '') =>
  `buildscript { ${before}\n dependencies { classpath "${CLASSPATH}:${version}" } }\n${APPLY}`;

const shapes: Record<string, [via: string, files: Record<string, string>]> = {
  'the plugins block': ['plugin', { 'build.gradle': "plugins { id 'org.springframework.boot' version '2.7.1' }" }],
  'a local of the plugins block': [
    'plugin',
    { 'build.gradle.kts': 'plugins {\n val boot = "2.7.1"\n id("org.springframework.boot").version(boot)\n}' },
  ],
  'the classpath': ['plugin', { 'build.gradle': buildscript('2.7.1') }],
  'an ext block': ['plugin', { 'build.gradle': buildscript('${boot}', "ext { boot = '2.7.1' }") }],
  'a map in an applied script': [
    'plugin',
    {
      'build.gradle': buildscript('$versions.boot', 'apply from: "$rootDir/gradle/versions.gradle"'),
      'gradle/versions.gradle': "ext.versions = [\n  other: '1',\n  boot: '2.7.1'\n]",
    },
  ],
  'a default behind a property': [
    'plugin',
    { 'build.gradle': buildscript('$boot', "def boot = findProperty('v') ?: '2.7.1'") },
  ],
  'a delegated extra': [
    'plugin',
    {
      'build.gradle.kts': `buildscript {\n val boot by extra("2.7.1")\n dependencies { classpath("${CLASSPATH}:$boot") } }`,
    },
  ],
  'gradle.properties, through pluginManagement': [
    'plugin',
    {
      'settings.gradle.kts':
        'pluginManagement {\n val boot: String by settings\n plugins { id("org.springframework.boot") version boot } }',
      'gradle.properties': 'boot = 2.7.1\n',
      'build.gradle.kts': REQUEST,
    },
  ],
  'a resolution strategy': [
    'plugin',
    {
      'settings.gradle':
        "pluginManagement { resolutionStrategy { eachPlugin { if (requested.id.id == 'org.springframework.boot') { useVersion '2.7.1' } } } }",
      'build.gradle': REQUEST,
    },
  ],
  'a TOML catalog': [
    'plugin',
    {
      'gradle/libs.versions.toml':
        '[versions]\nboot = "2.7.1"\n[plugins]\nspring-boot = { id = "org.springframework.boot", version.ref = "boot" }',
      'build.gradle.kts': 'plugins { alias(libs.plugins.spring.boot) }',
    },
  ],
  'a catalog in the settings': [
    'plugin',
    {
      'settings.gradle':
        "dependencyResolutionManagement { versionCatalogs { deps {\n version('boot', '2.7.1')\n plugin('boot', 'org.springframework.boot').versionRef('boot') } } }",
      'build.gradle': 'plugins { alias deps.plugins.boot }',
    },
  ],
  'a platform': ['bom', { 'build.gradle': `dependencies { implementation platform('${BOM}:2.7.1') }` }],
  mavenBom: [
    'bom',
    {
      'build.gradle.kts': `extra["boot"] = "2.7.1"\ndependencyManagement { imports { mavenBom("${BOM}:\${property("boot")}") } }`,
    },
  ],
  'a starter': [
    'dependency',
    {
      'build.gradle':
        "dependencies { compile group: 'org.springframework.boot', name: 'spring-boot-starter', version: '2.7.1' }",
    },
  ],
  'the root of a build whose subprojects apply it': [
    'plugin',
    {
      'settings.gradle': "include 'app'",
      'build.gradle': `plugins { id 'org.springframework.boot' version '2.7.1' apply false }\nsubprojects { ${APPLY} }`,
    },
  ],
  'a convention plugin': [
    'plugin',
    {
      'buildSrc/build.gradle.kts': `plugins { \`kotlin-dsl\` }\ndependencies { implementation("${CLASSPATH}:2.7.1") }`,
      'buildSrc/src/main/kotlin/acme.service.gradle.kts': REQUEST,
      'build.gradle.kts': 'plugins { id("acme.service") }',
    },
  ],
  'an included build that shares the catalog': [
    'plugin',
    {
      'settings.gradle': "pluginManagement { includeBuild 'logic' }",
      'gradle/libs.versions.toml': `[libraries]\nboot = "${CLASSPATH}:2.7.1"`,
      'logic/settings.gradle':
        "dependencyResolutionManagement { versionCatalogs { libs { from(files('../gradle/libs.versions.toml')) } } }",
      'logic/build.gradle': "plugins { id 'groovy-gradle-plugin' }\ndependencies { implementation libs.boot }",
      'logic/src/main/groovy/service.gradle': REQUEST,
      'build.gradle': "plugins { id 'service' }",
    },
  ],
  'a plugin class in buildSrc': [
    'plugin',
    {
      'buildSrc/build.gradle': `dependencies { implementation '${CLASSPATH}:2.7.1' }\ngradlePlugin { plugins { a { id = 'acme'; implementationClass = 'a.Acme' } } }`,
      'buildSrc/src/main/groovy/a/Acme.groovy':
        "class Acme implements Plugin<Project> {\n @Override\n void apply(Project project) {\n project.apply(plugin: 'org.springframework.boot') } }",
      'build.gradle': "apply plugin: 'acme'",
    },
  ],
  'a constant in buildSrc': [
    'plugin',
    {
      'buildSrc/build.gradle.kts': 'plugins { `kotlin-dsl` }',
      'buildSrc/src/main/kotlin/Versions.kt': 'object Versions {\n  const val BOOT = "2.7.1"\n}',
      'build.gradle.kts': 'plugins { id("org.springframework.boot") version Versions.BOOT }',
    },
  ],
};

describe('the Boot version of a Gradle build', () => {
  it.each(Object.entries(shapes))('is read and changed in %s', (_, [via, files]) => {
    expect(gradleModules(files).at(-1)!.boot).toMatchObject({ via, version: { value: '2.7.1' } });
    const expected = Object.entries(files).map(([path, text]) => [path, text.replace('2.7.1', '3.5.0')]);
    expect(afterOperation(files, (module) => module.setBootVersion('3.5.0'))).toEqual(Object.fromEntries(expected));
  });

  it('has no value when it is defined outside the repository', () => {
    const files = { 'build.gradle': buildscript('$fromInitScript') };
    expect(gradleModules(files)[0]!.boot).toMatchObject({ via: 'plugin', version: { value: undefined } });
    expect(afterOperation(files, (module) => module.setBootVersion('3.5.0'))).toEqual(files);
  });

  it('reaches the plain projects on the same classpath, and no others', () => {
    const modules = gradleModules({
      'settings.gradle': "include ':app', 'libs:core-api', 'tool'\nproject(':app').projectDir = file('apps/main')",
      'apps/main/build.gradle':
        "plugins { id 'org.springframework.boot' version '2.7.1' }\ndependencies { implementation projects.libs.coreApi }",
      'libs/core-api/core-api.gradle': "apply plugin: 'java'",
      'tool/build.gradle': "apply plugin: 'java'",
    });
    expect(
      modules.map(({ id, boot, dependsOn, isAggregator }) => [id, boot?.version.value, dependsOn, isAggregator]),
    ).toEqual([
      ['build.gradle', '2.7.1', [], true],
      ['apps/main/build.gradle', '2.7.1', ['libs/core-api/core-api.gradle'], false],
      ['libs/build.gradle', '2.7.1', [], true],
      ['libs/core-api/core-api.gradle', '2.7.1', [], false],
      ['tool/build.gradle', undefined, [], false],
    ]);
  });

  it('finds the projects of settings that compute them', () => {
    const modules = gradleModules({
      'settings.gradle': 'file(\'services\').eachDir { include "services:$it.name" }',
      'services/a/build.gradle': '',
    });
    expect(modules.map(({ directory, rootDirectory }) => [directory, rootDirectory]).at(-1)).toEqual([
      'services/a',
      '',
    ]);
  });
});
