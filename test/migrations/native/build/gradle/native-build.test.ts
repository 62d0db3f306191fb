import { describe, expect, it } from 'vitest';
import { gradleAgentSwitch } from '../../../../../src/migrations/native/build/gradle/agent-switch.ts';
import { gradleEnhancement } from '../../../../../src/migrations/native/build/gradle/enhancement.ts';
import { ENHANCER_SCRIPT } from '../../../../../src/migrations/native/build/gradle/enhancer-script.ts';
import { NATIVE_GATE } from '../../../../../src/migrations/native/build/gradle/gate.ts';
import { gradleNativePlugin } from '../../../../../src/migrations/native/build/gradle/native-plugin.ts';
import { gradleSpringNative } from '../../../../../src/migrations/native/build/gradle/spring-native.ts';
import { applicationIn, groovyBuild, kotlinBuild } from '../../../../support/gradle.ts';
import { checkRule, code, runRules } from '../../../../support/rule-harness.ts';

const GATE = `// ${NATIVE_GATE.comment}`;

describe('the native plugin in Gradle', () => {
  it('is applied behind a gate', () =>
    checkRule(gradleNativePlugin, {
      before: {
        ...applicationIn(''),
        'build.gradle.kts': 'plugins {\n  java\n  id("org.springframework.boot") version "3.2.0"\n}\n',
      },
      after: {
        'build.gradle.kts': code`
          plugins {
            java
            id("org.springframework.boot") version "3.2.0"
            id("org.graalvm.buildtools.native") version "0.10.6" apply false
          }

          ${GATE}
          if (project.hasProperty("native")) {
            apply(plugin = "org.graalvm.buildtools.native")

            tasks.named<org.springframework.boot.gradle.tasks.bundling.BootBuildImage>("bootBuildImage") {
              builder.set("paketobuildpacks/builder-noble-java-tiny")
              environment.put("BP_NATIVE_IMAGE", "true")
            }
          }
        `,
      },
    }));

  it.each([
    [
      'build.gradle',
      "plugins {\n  id 'org.springframework.boot' version '2.7.1' apply false\n}",
      "id 'org.graalvm.buildtools.native'",
    ],
    [
      'buildSrc/build.gradle',
      "dependencies {\n  implementation 'org.springframework.boot:spring-boot-gradle-plugin:2.7.1'\n}",
      "implementation 'org.graalvm",
    ],
  ])("is loaded next to Boot's, in %s", async (path, text, expected) => {
    const { texts } = await runRules(gradleNativePlugin, {
      ...applicationIn('app/'),
      'settings.gradle': "include 'app'",
      'app/build.gradle': "plugins {\n  id 'java'\n  id 'org.springframework.boot'\n}\njar.enabled = false\n",
      [path]: text,
    });
    expect(texts[path]).toContain(expected);
    expect(texts['app/build.gradle']).not.toContain('0.10.6');
    expect(texts['app/build.gradle']).toContain("  tasks.named('jar') {\n    enabled = true");
  });

  it('is left as it is where the build applies it itself', () =>
    checkRule(gradleNativePlugin, {
      before: { ...applicationIn(''), ...groovyBuild("apply plugin: 'org.graalvm.buildtools.native'") },
    }));

  it("is reported where Boot's plugin is missing", () =>
    checkRule(gradleNativePlugin, {
      before: {
        ...applicationIn(''),
        'build.gradle':
          "dependencies { implementation platform('org.springframework.boot:spring-boot-dependencies:2.7.1') }",
      },
      findings: [{ severity: 'native', message: /Gradle plugin/ }],
    }));
});

describe('Hibernate enhancement in Gradle', () => {
  const entity = { 'src/main/java/a/E.java': 'package a;\n@jakarta.persistence.Entity class E {}' };
  const jpa = 'dependencies {\n    implementation("org.springframework.boot:spring-boot-starter-data-jpa")\n}\n';

  it('is a script that the gate applies', () =>
    checkRule(gradleEnhancement, {
      before: { ...applicationIn(''), ...entity, ...kotlinBuild(jpa) },
      after: {
        ...kotlinBuild(
          `${jpa}\n${GATE}\nif (project.hasProperty("native")) {\n    apply(from = rootProject.file("gradle/hibernate-enhancement.gradle"))\n}\n`,
        ),
        'gradle/hibernate-enhancement.gradle': ENHANCER_SCRIPT,
      },
    }));

  it("is left to Hibernate's plugin where the build has it", () =>
    checkRule(gradleEnhancement, {
      before: { ...applicationIn(''), ...entity, ...kotlinBuild(`apply(plugin = "org.hibernate.orm")\n${jpa}`) },
    }));
});

describe('the tracing agent in Gradle', () => {
  it('has a switch of its own, written once', async () => {
    const { texts } = await runRules(gradleAgentSwitch, { ...applicationIn(''), ...groovyBuild('') });
    expect(texts['build.gradle']).toMatch(
      /if \(project\.hasProperty\('nativeAgent'\)\) \{[^]*native-agent-filter\.json[^]*-agentlib:native-image-agent/,
    );
    await checkRule(gradleAgentSwitch, { before: texts });
  });
});

describe('Spring Native 0.x in Gradle', () => {
  it('is removed, and what configured the image moves behind the gate', () =>
    checkRule(gradleSpringNative, {
      before: {
        'settings.gradle':
          "pluginManagement {\n  repositories {\n    maven { url 'https://repo.spring.io/release' }\n    gradlePluginPortal()\n  }\n}\n",
        'build.gradle': code`
          plugins {
            id 'java'
            id 'org.springframework.boot' version '2.7.1'
            id 'org.springframework.experimental.aot' version '0.12.1'
          }

          dependencies {
            implementation 'org.springframework.experimental:spring-native:0.12.1'
            implementation 'g:a:1'
          }

          springAot {
            removeYamlSupport = true
          }

          nativeBuild {
            buildArgs('--no-server', '-H:+AddAllCharsets', '-Dspring.native.verbose=true')
          }

          tasks.named('bootBuildImage') {
            environment = ['BP_NATIVE_IMAGE': 'true']
          }

          version = '1'
        `,
      },
      after: {
        'settings.gradle': 'pluginManagement {\n  repositories {\n    gradlePluginPortal()\n  }\n}\n',
        'build.gradle': code`
          plugins {
            id 'java'
            id 'org.springframework.boot' version '2.7.1'
            id 'org.graalvm.buildtools.native' version '0.10.6' apply false
          }

          dependencies {
            implementation 'g:a:1'
          }

          version = '1'

          ${GATE}
          if (project.hasProperty('native')) {
            apply plugin: 'org.graalvm.buildtools.native'

            graalvmNative {
              binaries.named('main') {
                buildArgs('-H:+AddAllCharsets')
              }
            }

            tasks.named('bootBuildImage') {
              environment = ['BP_NATIVE_IMAGE': 'true']
            }
          }
        `,
      },
    }));

  it('leaves Kotlin without accessors of the gated plugin', async () => {
    const { texts } = await runRules(
      gradleSpringNative,
      kotlinBuild(
        'apply(plugin = "org.springframework.experimental.aot")\ngraalvmNative {\n    toolchainDetection.set(false)\n}\n',
      ),
    );
    expect(texts['build.gradle.kts']).toContain(
      '    configure<org.graalvm.buildtools.gradle.dsl.GraalVMExtension> {\n        toolchainDetection.set(false)\n    }\n}',
    );
    expect(texts['build.gradle.kts']).not.toMatch(/graalvmNative|experimental/);
  });
});
