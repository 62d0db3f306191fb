import { describe, expect, it } from 'vitest';
import { afterOperation, gradleModules, groovyBuild, kotlinBuild } from '../../support/gradle.ts';

describe('the Java level of a Gradle project', () => {
  it.each([
    ['sourceCompatibility = 1.8', 'sourceCompatibility = 17'],
    ["compileJava { targetCompatibility '11' }", "compileJava { targetCompatibility '17' }"],
    [
      'sourceCompatibility = targetCompatibility = JavaVersion.VERSION_1_8',
      'sourceCompatibility = targetCompatibility = JavaVersion.VERSION_17',
    ],
    [
      'java.toolchain.languageVersion.set(JavaLanguageVersion.of(11))',
      'java.toolchain.languageVersion.set(JavaLanguageVersion.of(17))',
    ],
    [
      "ext.jdk = '11'\nsourceCompatibility = JavaVersion.toVersion(jdk)",
      "ext.jdk = '17'\nsourceCompatibility = JavaVersion.toVersion(jdk)",
    ],
    ['compileJava.options.release = 8', 'compileJava.options.release = 17'],
    [
      'kotlinOptions { jvmTarget = "1.8"; languageVersion = "1.9" }',
      'kotlinOptions { jvmTarget = "17"; languageVersion = "1.9" }',
    ],
    ['sourceCompatibility = 21', 'sourceCompatibility = 21'],
  ])('is raised in %s', (before, after) => {
    expect(afterOperation(groovyBuild(before), (module) => module.raiseJava(17))).toEqual(groovyBuild(after));
  });

  it('is written out when more than 17 is wanted and none is set', () => {
    const after = afterOperation(kotlinBuild('group = "a"\n'), (module) => module.raiseJava(21));
    expect(gradleModules(after)[0]!.javaVersion).toBe(21);
  });
});

describe('parameter names', () => {
  const keep = (files: Record<string, string>) => afterOperation(files, (module) => module.keepParameterNames());

  it("are left to Boot's plugin, unless the arguments are replaced", () => {
    expect(keep(groovyBuild(''))).toEqual(groovyBuild(''));
    expect(keep(groovyBuild("compileJava.options.compilerArgs = ['-Xlint']"))).toEqual(
      groovyBuild("compileJava.options.compilerArgs = ['-Xlint', '-parameters']"),
    );
  });

  it('are asked for once for all subprojects', () => {
    const after = keep({
      'settings.gradle': "include 'a', 'b'",
      'build.gradle': "subprojects {\n  apply plugin: 'java'\n}\n",
    });
    expect(after['build.gradle']).toBe(
      "subprojects {\n  apply plugin: 'java'\n\n  tasks.withType(JavaCompile).configureEach {\n    options.compilerArgs.add('-parameters')\n  }\n}\n",
    );
    expect(keep(after)).toEqual(after);
  });
});

describe('properties of a Gradle project', () => {
  it('are removed unless a script reads them', () => {
    const before = groovyBuild(
      "ext['a.version'] = '1'\next {\n    set('b.version', '2')\n}\nx = property('b.version')\n",
    );
    expect(
      afterOperation(before, (module) => module.properties.flatMap((property) => module.removeProperty(property))),
    ).toEqual(groovyBuild("ext {\n    set('b.version', '2')\n}\nx = property('b.version')\n"));
  });

  it('are defined before the dependencies', () => {
    expect(
      afterOperation(kotlinBuild('dependencies {\n}\n'), (module) => module.setProperty('a.version', '1')),
    ).toEqual(kotlinBuild('extra["a.version"] = "1"\n\ndependencies {\n}\n'));
  });
});
