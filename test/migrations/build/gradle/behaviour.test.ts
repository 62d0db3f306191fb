import { describe, it } from 'vitest';
import { archivesRule } from '../../../../src/migrations/build/gradle/archives.ts';
import { processorsRule } from '../../../../src/migrations/build/gradle/processors.ts';
import { testPlatformRule } from '../../../../src/migrations/build/gradle/test-platform.ts';
import { GROOVY_PLUGINS, groovyBuild, wrapperOf } from '../../../support/gradle.ts';
import { checkRule } from '../../../support/rule-harness.ts';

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
