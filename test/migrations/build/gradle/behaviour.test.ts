import { describe, expect, it } from 'vitest';
import { archivesRule } from '../../../../src/migrations/build/gradle/archives.ts';
import { processorsRule } from '../../../../src/migrations/build/gradle/processors.ts';
import { querydslPluginRule } from '../../../../src/migrations/build/gradle/querydsl-plugin.ts';
import { testPlatformRule } from '../../../../src/migrations/build/gradle/test-platform.ts';
import { GROOVY_PLUGINS, groovyBuild, wrapperOf } from '../../../support/gradle.ts';
import { checkRule, runRules } from '../../../support/rule-harness.ts';

const block = (...lines: string[]) => `dependencies {\n${lines.map((line) => `    ${line}\n`).join('')}}\n`;
const testWith = (type: string) => ({ 'src/test/java/ATest.java': `import ${type};\nclass ATest {}` });

describe('annotation processors', () => {
  const LOMBOK = "'org.projectlombok:lombok'";

  it('go on the processor path, for tests too where they use Lombok', () =>
    checkRule(processorsRule, {
      before: { ...groovyBuild(block(`implementation ${LOMBOK}`)), ...wrapperOf('4.10'), ...testWith('lombok.Data') },
      after: groovyBuild(
        block(`implementation ${LOMBOK}`, `annotationProcessor ${LOMBOK}`, `testAnnotationProcessor ${LOMBOK}`),
      ),
    }));

  it('that did not run before are not started', () =>
    checkRule(processorsRule, {
      before: {
        ...groovyBuild(block("implementation 'org.mapstruct:mapstruct-processor:1.4.2.Final'")),
        ...wrapperOf('6.8'),
      },
    }));

  it('that came through another project run in this one too', () =>
    checkRule(processorsRule, {
      before: {
        ...groovyBuild(block("implementation project(':lib')")),
        ...wrapperOf('4.10'),
        'settings.gradle': "include 'lib'",
        'lib/build.gradle': `apply plugin: 'java-library'\n${block(`api ${LOMBOK}`, `annotationProcessor ${LOMBOK}`)}`,
      },
      after: groovyBuild(block("implementation project(':lib')", `annotationProcessor ${LOMBOK}`)),
    }));

  it('leave the `apt` configuration', () =>
    checkRule(processorsRule, {
      before: groovyBuild(block("apt 'g:a'")),
      after: groovyBuild(block("annotationProcessor 'g:a'")),
    }));
});

describe('the QueryDSL plugin', () => {
  const build = (folder: string, rest = '') =>
    groovyBuild(`apply plugin: 'com.ewerk.gradle.plugins.querydsl'
${block("implementation 'com.querydsl:querydsl-apt'")}def generated = "${folder}"
querydsl { jpa = true; querydslSourcesDir = generated }
sourceSets { main.java.srcDir generated }
configurations { querydsl.extendsFrom compileClasspath }
compileQuerydsl { options.annotationProcessorPath = configurations.querydsl }
${rest}`);

  it('gives way to the processor', () =>
    checkRule(querydslPluginRule, {
      before: build('$buildDir/q'),
      after: groovyBuild(
        block(
          ...[
            'com.querydsl:querydsl-apt::jakarta',
            'jakarta.persistence:jakarta.persistence-api',
            'jakarta.annotation:jakarta.annotation-api',
          ].map((name) => `annotationProcessor '${name}'`),
        ),
      ),
    }));

  it.each([build('src/main/generated'), build('$buildDir/q', 'clean { delete generated }')])(
    'is reported where more depends on it (%#)',
    (before) => checkRule(querydslPluginRule, { before, findings: [{ severity: 'blocker', line: 7 }] }),
  );
});

describe('the JUnit Platform', () => {
  const LAUNCHER = "testRuntimeOnly 'org.junit.platform:junit-platform-launcher'";

  it("gets a launcher of Boot's version", () =>
    checkRule(testPlatformRule, {
      before: { ...groovyBuild(`${block()}test.useJUnitPlatform()`), ...testWith('org.junit.jupiter.api.Test') },
      after: groovyBuild(`${block(LAUNCHER)}test.useJUnitPlatform()`),
    }));

  it('is switched on for JUnit 5 tests', () =>
    checkRule(testPlatformRule, {
      before: { ...groovyBuild(block()), ...testWith('org.junit.jupiter.api.Test') },
      after: groovyBuild(`${block(LAUNCHER)}\ntasks.withType(Test).configureEach {\n    useJUnitPlatform()\n}\n`),
      findings: [{ severity: 'review' }],
    }));

  it('keeps running the JUnit 4 tests next to them', async () => {
    const { texts } = await runRules(testPlatformRule, {
      ...groovyBuild(block()),
      ...testWith('org.junit.jupiter.api.Test'),
      'src/test/java/B.java': 'import org.junit.Test;',
    });
    expect(texts['build.gradle']).toContain("testRuntimeOnly 'org.junit.vintage:junit-vintage-engine'");
  });

  it('is not needed for JUnit 4 tests', () =>
    checkRule(testPlatformRule, { before: { ...groovyBuild(block()), ...testWith('org.junit.Test') } }));
});

describe('archives', () => {
  const oldBuild = (body: string) => ({ 'build.gradle': GROOVY_PLUGINS.replace('2.7.18', '2.4.0') + body });

  it('stay one where Boot made no plain jar', async () => {
    await checkRule(archivesRule, {
      before: oldBuild(''),
      after: oldBuild("\ntasks.named('jar') {\n    enabled = false\n}\n"),
      kept: [{ adopt: /plain/ }],
    });
    await checkRule(archivesRule, { before: groovyBuild('') });
  });

  it("keep a library's name", () => {
    const body = 'bootJar.enabled = false\njar { enabled true }\n';
    return checkRule(archivesRule, {
      before: oldBuild(body),
      after: oldBuild(`${body}\ntasks.named('jar') {\n    archiveClassifier = ''\n}\n`),
    });
  });

  it('may still hold a resource twice', () => {
    const body = "sourceSets.main.resources.srcDir 'src/main/resources'\n";
    return checkRule(archivesRule, {
      before: { ...groovyBuild(body), ...wrapperOf('6.9') },
      after: groovyBuild(
        `${body}\ntasks.withType(ProcessResources).configureEach {\n    duplicatesStrategy = DuplicatesStrategy.INCLUDE\n}\n`,
      ),
    });
  });
});
