import { describe, expect, it } from 'vitest';
import type { GradleModule } from '../../../src/project/gradle/module.ts';
import type { DependencyChange, NewDependency } from '../../../src/project/module.ts';
import { afterOperation, gradleModules, groovyBuild, kotlinBuild, modelOf } from '../../support/gradle.ts';
import { code } from '../../support/rule-harness.ts';

const block = (...lines: string[]) => `dependencies {\n${lines.map((line) => `    ${line}\n`).join('')}}\n`;
const find = (module: GradleModule) => module.dependencies.find(({ artifact }) => artifact === 'a')!;
const changing = (change: DependencyChange) => (module: GradleModule) => module.changeDependency(find(module), change);
const removing = (module: GradleModule) => module.removeDependency(find(module));
const adding = (dependency: Partial<NewDependency>) => (module: GradleModule) =>
  module.addDependency({ group: 'n', artifact: 'new', ...dependency });
const catalog = (text: string) => ({ 'gradle/libs.versions.toml': text });

describe('reading Gradle dependencies', () => {
  it('takes every notation', () => {
    const [module] = gradleModules({
      ...groovyBuild(code`
        ext.v = '2'
        def libraries = [web: "g:map-entry:$v", db: ['g:first:1', 'g:second:1']]
        dependencies {
            api 'g:plain:1:jakarta@jar', "g:variable:\${v}"
            compileOnly 'g:sum:' + v
            runtimeOnly group: 'g', name: 'map', version: v
            implementation libraries.web
            implementation libraries.db
            testImplementation(libs.bundles.all)
            add('kapt', 'g:added')
            implementation files('a.jar'), project(':other')
            jaxb 'g:tool:1'
            constraints { implementation 'g:constraint:1' }
        }
      `),
      ...catalog(
        '[libraries]\nb_c = { group = "g", name = "listed", version = { strictly = "3" } }\n[bundles]\nall = ["b-c"]',
      ),
    });
    expect(modelOf(module!).dependencies).toEqual([
      'api g:plain:1:jakarta',
      'api g:variable:2',
      'compileOnly g:sum:2',
      'runtimeOnly g:map:2',
      'implementation g:map-entry:2',
      'implementation g:first:1',
      'implementation g:second:1',
      'testImplementation g:listed:3',
      'kapt g:added',
      'implementation g:constraint:1',
    ]);
    expect(module!.dependencies.filter(({ isConstraint }) => isConstraint)).toHaveLength(1);
  });

  it('gives each project what its parents declare for it', () => {
    const modules = gradleModules({
      'settings.gradle': "include 'a', 'b'",
      'build.gradle': code`
        subprojects { dependencies { implementation('g:all') { exclude module: 'x' } } }
        project(':a') { dependencies { implementation 'g:one' } }
        configure([project(':b')]) { dependencies { implementation 'g:other' } }
      `,
    });
    expect(modules.map((module) => module.dependencies.map(({ artifact }) => artifact))).toEqual([
      [],
      ['all', 'one'],
      ['all', 'other'],
    ]);
    expect(modules[1]!.dependencies[0]!.exclusions).toEqual([{ group: '*', artifact: 'x' }]);
  });
});

describe('changing a Gradle dependency', () => {
  it.each<[string, DependencyChange, string]>([
    ["api 'g:a:1'", { group: 'h', version: null }, "api 'h:a'"],
    ["api 'g:a'", { classifier: 'jakarta' }, "api 'g:a::jakarta'"],
    ['api "g:a:1:x@jar"', { version: '2', classifier: null }, 'api "g:a:2@jar"'],
    ["api 'g:a:' + outside", { artifact: 'b' }, 'api "g:b:${outside}"'],
    ["api group: 'g', name: 'a', version: '1'", { artifact: 'b', version: null }, "api group: 'g', name: 'b'"],
    [
      "api group: 'g', name: 'a'",
      { version: '2', classifier: 'c' },
      "api group: 'g', name: 'a', version: '2', classifier: 'c'",
    ],
    ["api('g:a') { version { strictly '1' } }", { version: null }, "api('g:a') { }"],
    ["api('g:a') { version { strictly '1' } }", { version: '2' }, "api('g:a') { version { strictly '2' } }"],
    [
      "dependencySet(group: 'g', version: '1') { entry 'a'; entry 'b' }",
      { version: null },
      "dependencySet(group: 'g', version: '1') { entry 'b' }",
    ],
    ["api 'g:a:1'", { group: 'g', version: '1', classifier: null }, "api 'g:a:1'"],
  ])('%s with %j', (before, change, after) => {
    expect(afterOperation(groovyBuild(block(before)), changing(change))).toEqual(groovyBuild(block(after)));
  });

  it('changes a variable that only one family of libraries reads, and no other', () => {
    const build = (value: string, first: string, second: string) =>
      groovyBuild(`ext.v = '${value}'\n${block(`api "g:a:${first}"`, second)}`);
    const change = changing({ version: '2' });
    expect(afterOperation(build('1', '$v', 'api "g:b:$v"'), change)).toEqual(build('2', '$v', 'api "g:b:$v"'));
    expect(afterOperation(build('1', '$v', 'api "h:b:$v"'), change)).toEqual(build('1', '2', 'api "h:b:$v"'));
  });

  it('removes a variable with its last use', () => {
    const before = { ...kotlinBuild(block('api("g", "a", property("v"))')), 'gradle.properties': 'v=1\nw=2\n' };
    expect(afterOperation(before, changing({ version: null }))).toEqual({
      ...kotlinBuild(block('api("g", "a")')),
      'gradle.properties': 'w=2\n',
    });
  });

  it('keeps a variable that a delegate or another build may read', () => {
    const delegated = (notation: string) => ({
      ...kotlinBuild(`val v: String by project\n${block(`api("${notation}")`)}`),
      'gradle.properties': 'v=1',
    });
    expect(afterOperation(delegated('g:a:$v'), changing({ version: null }))).toEqual(delegated('g:a'));
    const shared = {
      'app/build.gradle': `apply from: '../versions.gradle'\n${block('api "g:a:$v"')}`,
      'versions.gradle': "ext.v = '1'",
    };
    expect(afterOperation(shared, changing({ version: null }))).toEqual({
      ...shared,
      'app/build.gradle': shared['app/build.gradle'].replace(':$v', ''),
    });
  });

  it("does not take another BOM for Boot's", () => {
    const build = `apply plugin: 'java'\ndependencyManagement.imports { mavenBom 'g:bom:1' }\n${block("api 'org.springframework.boot:spring-boot:3.5.0'", "api 'g:a:1'")}`;
    expect(afterOperation({ 'build.gradle': build }, changing({ version: null }))['build.gradle']).toContain(
      "api platform('org.springframework.boot:spring-boot-dependencies:3.5.0')",
    );
  });

  it('edits a TOML catalog, and gives the classifier in the script', () => {
    const before = {
      ...kotlinBuild(block('api(libs.a)')),
      ...catalog('[versions]\nv = "1" # old\n[libraries]\na = { module = "g:a", version.ref = "v" }\n'),
    };
    expect(afterOperation(before, changing({ group: 'h', version: null, classifier: 'jakarta' }))).toEqual({
      ...kotlinBuild(block('api(variantOf(libs.a) { classifier("jakarta") })')),
      ...catalog('[versions]\n[libraries]\na = { module = "h:a" }\n'),
    });
  });

  it('edits a catalog in the settings', () => {
    const build = (entry: string) => ({
      ...groovyBuild(block('api libs.a')),
      'settings.gradle': `dependencyResolutionManagement { versionCatalogs { libs { ${entry} } } }`,
    });
    expect(afterOperation(build("library('a', 'g:a:1')"), changing({ version: null }))).toEqual(
      build("library('a', 'g', 'a').withoutVersion()"),
    );
  });

  it('removes a constraint that loses its version', () => {
    const before = groovyBuild(
      "dependencyManagement {\n    dependencies {\n        dependency 'g:a:1'\n    }\n}\nx = 1\n",
    );
    expect(afterOperation(before, changing({ version: null }))).toEqual(groovyBuild('x = 1\n'));
  });

  it("brings in Boot's platform where nothing else would give the version", () => {
    const starter = "implementation 'org.springframework.boot:spring-boot-starter:3.5.0'";
    const build = (...lines: string[]) => ({ 'build.gradle': `apply plugin: 'java'\n${block(...lines)}` });
    expect(afterOperation(build(starter, "runtimeOnly 'g:a:1'"), changing({ version: null }))).toEqual(
      build(
        "implementation platform('org.springframework.boot:spring-boot-dependencies:3.5.0')",
        starter,
        "runtimeOnly 'g:a'",
      ),
    );
  });
});

describe('removing a Gradle dependency', () => {
  it.each([
    [["api 'g:a' // why", "api 'g:b'"], ["api 'g:b'"]],
    [["api 'g:a',", "    'g:b'"], ["api 'g:b'"]],
    [["api(['g:b', 'g:a'])"], ["api(['g:b'])"]],
  ])('from %j', (before, after) => {
    expect(afterOperation(groovyBuild(block(...before)), removing)).toEqual(groovyBuild(block(...after)));
  });

  it('from a bundle, with its entry', () => {
    const build = groovyBuild(block('api libs.bundles.all'));
    expect(
      afterOperation(
        { ...build, ...catalog('[libraries]\na = "g:a:1"\nb = "g:b:1"\n[bundles]\nall = ["a", "b"]') },
        removing,
      ),
    ).toEqual({
      ...build,
      ...catalog('[libraries]\nb = "g:b:1"\n[bundles]\nall = ["b"]'),
    });
  });
});

describe('adding a Gradle dependency', () => {
  it.each<[string[], Partial<NewDependency>, string[]]>([
    [
      ['implementation("g:a")', 'testImplementation("g:t")'],
      {},
      ['implementation("g:a")', 'implementation("n:new")', 'testImplementation("g:t")'],
    ],
    [
      ["testImplementation 'g:t'"],
      { scope: 'runtime', version: '1' },
      ["runtimeOnly 'n:new:1'", "testImplementation 'g:t'"],
    ],
    [[], { scope: 'bom', version: '1' }, ["implementation platform('n:new:1')"]],
    [["implementation 'n:new'"], { scope: 'test' }, ["implementation 'n:new'"]],
  ])('to %j', (before, dependency, after) => {
    expect(afterOperation(groovyBuild(block(...before)), adding(dependency))).toEqual(groovyBuild(block(...after)));
  });

  it('to the catalog that the others come from', () => {
    expect(
      afterOperation(
        { ...kotlinBuild(block('implementation(libs.a)')), ...catalog('[libraries]\na = "g:a:1"\n') },
        adding({}),
      ),
    ).toEqual({
      ...kotlinBuild(block('implementation(libs.a)', 'implementation(libs.new)')),
      ...catalog('[libraries]\na = "g:a:1"\nnew = { module = "n:new" }\n'),
    });
  });

  it('to a project without a build file', () => {
    const root = "subprojects {\n  apply plugin: 'java'\n}\n";
    expect(
      afterOperation({ 'settings.gradle': "include 'a'", 'build.gradle': root }, adding({ version: '1' }))[
        'build.gradle'
      ],
    ).toBe(`${root}\nproject(':a') {\n  dependencies {\n    implementation 'n:new:1'\n  }\n}\n`);
  });
});
