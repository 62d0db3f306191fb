import { describe, it } from 'vitest';
import { jdkRules } from '../../../../src/migrations/build/jdk/rules.ts';
import { checkRule } from '../../../support/rule-harness.ts';

const WORKFLOW = '.github/workflows/ci.yml';
const check = (path: string, before: string, after = before) =>
  checkRule(jdkRules, { before: { [path]: before }, after: { [path]: after } });
const workflow = (version: string, job = '', name = 'Java') =>
  `jobs:\n  build:\n${job}    steps:\n      - name: ${name}\n        with:\n          java-version: ${version}\n`;
const matrix = (lines: string) =>
  workflow('${{ matrix.java }}', `    strategy:\n      matrix:\n${lines.replace(/^/gm, '        ')}\n`);

describe('pipelines', () => {
  it.each([
    [workflow('1.8', '', 'Set up JDK 1.8'), workflow('17', '', 'Set up JDK 17')],
    [workflow("'11.x' # LTS"), workflow("'17' # LTS")],
    [workflow('21'), workflow('21')],
    [workflow('${{ env.JDK }}', '    env: { JDK: 11 }\n'), workflow('${{ env.JDK }}', '    env: { JDK: 17 }\n')],
    [matrix("java: [ '8', '11', '17' ]"), matrix("java: [ '17' ]")],
    [matrix('java: [8, 11]'), matrix('java: [17]')],
    [
      matrix('java:\n  - 8\n  - 11 # old\n  - 21\ninclude:\n  - java: 14'),
      matrix('java:\n  - 17\n  - 21\ninclude:\n  - java: 17'),
    ],
  ])('get the new Java (%#)', (before, after) => check(WORKFLOW, before, after));

  it('include Travis', () => check('.travis.yml', 'jdk:\n  - oraclejdk8\n  - openjdk11\n', 'jdk:\n  - openjdk17\n'));

  it('are reported where the version comes from outside', () =>
    checkRule(jdkRules, {
      before: { [WORKFLOW]: workflow('${{ vars.JDK }}') },
      findings: [{ severity: 'review', line: 6 }],
    }));

  it('are reported when they are not YAML', () =>
    checkRule(jdkRules, {
      before: { [WORKFLOW]: 'a: [\njava-version: 8' },
      findings: [{ message: /could not be read/ }],
    }));
});

describe('files that choose a JDK', () => {
  it.each([
    [
      '.sdkmanrc',
      '# java=8.0.1-open\njava=11.0.12-open\ngradle=7.4\n',
      '# java=8.0.1-open\njava=17.0.13-tem\ngradle=8.11.1\n',
    ],
    ['.sdkmanrc', 'java=8.0.332-amzn', 'java=17.0.13-amzn'],
    ['.sdkmanrc', 'java=22.1.0.r11-grl', 'java=17.0.13-tem'],
    ['.java-version', '1.8\r\n', '17\r\n'],
    ['.java-version', 'temurin64-21.0.1\n', 'temurin64-21.0.1\n'],
    ['.tool-versions', 'nodejs 16.1\njava adoptopenjdk-11.0.11+9\n', 'nodejs 16.1\njava temurin-17.0.13+11\n'],
    ['system.properties', 'java.runtime.version=1.8', 'java.runtime.version=17'],
    [
      'manifest.yml',
      "JBP_CONFIG_OPEN_JDK_JRE: '{ jre: { version: 11.+ } }'",
      "JBP_CONFIG_OPEN_JDK_JRE: '{ jre: { version: 17.+ } }'",
    ],
    ['buildspec.yml', 'runtime-versions:\n  java: corretto8\n', 'runtime-versions:\n  java: corretto17\n'],
  ])('%s: %j', check);
});

describe('the launcher', () => {
  it.each([
    [
      'compose.yaml',
      'entrypoint: [java, org.springframework.boot.loader.JarLauncher]',
      'entrypoint: [java, org.springframework.boot.loader.launch.JarLauncher]',
    ],
    [
      'Dockerfile',
      'RUN java -Djarmode=layertools -jar a.jar extract && ls',
      'RUN java -Djarmode=tools -jar a.jar extract --layers --launcher --force --destination . && ls',
    ],
    [
      'Dockerfile',
      'RUN java -Djarmode=layertools -jar *.jar extract --destination x',
      'RUN java -Djarmode=tools -jar *.jar extract --layers --launcher --force --destination x',
    ],
    [
      'Dockerfile',
      'RUN java -Djarmode=layertools -jar a.jar extract dependencies',
      'RUN java -Djarmode=layertools -jar a.jar extract dependencies',
    ],
  ])('%s: %j', check);
});

describe('JVM options that Java 17 refuses', () => {
  it.each([
    ['run.sh', 'OPTS="-Xmx1g -XX:PermSize=64m -XX:MaxPermSize=1g"\n# -d64', 'OPTS="-Xmx1g"\n# -d64'],
    ['run.sh', 'java \\\n  -XX:+AggressiveOpts \\\n  -jar a.jar', 'java \\\n  -jar a.jar'],
    ['Procfile', 'web: java --add-modules java.xml.bind -jar a.jar', 'web: java -jar a.jar'],
    ['Dockerfile', 'CMD ["java", "-d64", "-jar", "a.jar", "-XX:MaxPermSize=1g"]', 'CMD ["java", "-jar", "a.jar"]'],
    ['app.yml', 'args:\n  - "-d64"\n  - -Xmx1g\n', 'args:\n  - -Xmx1g\n'],
    ['test.gradle', "test {\n  jvmArgs '-XX:MaxPermSize=1g'\n  jvmArgs '-ea', '-d64'\n}", "test {\n  jvmArgs '-ea'\n}"],
    ['gradle.properties', 'org.gradle.jvmargs=-XX:MaxPermSize=512m -Xmx2g', 'org.gradle.jvmargs=-Xmx2g'],
  ])('are removed from %s: %j', check);

  it('are reported once where they had an effect', () =>
    checkRule(jdkRules, {
      before: { 'run.bat': 'java -XX:+UseConcMarkSweepGC -XX:CMSInitiatingOccupancyFraction=70 -jar a.jar' },
      after: { 'run.bat': 'java -jar a.jar' },
      findings: [{ severity: 'review', message: /garbage collector/ }],
    }));
});
