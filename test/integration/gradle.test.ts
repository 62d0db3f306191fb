import { cpSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { Files } from '../../src/project/files.ts';
import { readGradleModules } from '../../src/project/gradle/modules.ts';
import { openSnapshot } from '../../src/workspace/snapshot.ts';
import { modelOf } from '../support/gradle.ts';
import { builtJar, copyFixture, gradle, migrateFixture, migrateFolder, run, startJar } from '../support/jvm.ts';

const ENHANCED = '$$_hibernate_getEntityInstance';

/** The number of tests in a folder of JUnit reports. */
function testsIn(folder: string) {
  const reports = readdirSync(folder).filter((name) => name.endsWith('.xml'));
  return reports.flatMap((name) => readFileSync(join(folder, name), 'utf8').match(/<testcase /g) ?? []).length;
}

const entriesOf = (jar: string) => run({ program: 'jar', args: ['--list', '--file', jar], directory: '.' });
const answer = async (url: string) => (await fetch(url)).text();

describe('a migrated Gradle build', () => {
  it('in Groovy passes its tests without AOT, and starts in AOT mode behind the gate', async () => {
    const { directory, result } = await migrateFixture('gradle-groovy');
    const entity = () =>
      readFileSync(join(directory, 'build/classes/java/main/com/example/shelves/Shelf.class'), 'latin1');
    expect(result.findings.filter(({ severity }) => severity === 'blocker')).toEqual([]);

    await gradle(directory, ['-Pnative', 'processAot', 'bootJar', 'bootBuildInfo']);
    expect(entity()).toContain(ENHANCED);
    expect(await entriesOf(builtJar(directory))).toContain('META-INF/native-image/com.h2database/h2/');
    const application = await startJar(builtJar(directory), { aot: true });
    expect(await answer(`${application.url}/books/1/room`)).toBe('study');
    await application.stop();

    // In the same folder, so that what the native build left behind would show.
    expect(await gradle(directory, ['build'])).not.toMatch(/Task :\w*Aot/);
    expect(testsIn(join(directory, 'build/test-results/test'))).toBe(1);
    expect(entity()).not.toContain(ENHANCED);
    expect(await entriesOf(builtJar(directory))).not.toMatch(/__BeanDefinitions|native-image/);
    expect(readFileSync(join(directory, 'build/resources/main/META-INF/build-info.properties'), 'utf8')).not.toContain(
      'build.time',
    );
  });

  it('of the Gradle 4 era passes its JUnit 4 test, and makes one jar that runs from its layers', async () => {
    const { directory, result } = await migrateFixture('gradle-legacy');
    expect(result.findings.filter(({ severity }) => severity === 'blocker')).toEqual([]);

    expect(await gradle(directory, ['build', 'describe', 'sourcesJar'])).toMatch(
      /greetings-service\.jar has \d+ libraries/,
    );
    expect(testsIn(join(directory, 'web/build/junit'))).toBe(1);
    expect(readdirSync(join(directory, 'web/build/libs'))).toEqual(['greetings-service.jar']);

    const dockerfile = readFileSync(join(directory, 'Dockerfile'), 'utf8');
    const extract = /^RUN java (.*)$/m.exec(dockerfile)![1]!.split(' ');
    const image = join(directory, 'web/build/libs');
    await run({ program: 'java', args: extract, directory: image });
    const launcher = /org\.springframework\.boot\.loader[\w.]+/.exec(dockerfile)![0];
    expect(existsSync(join(image, 'spring-boot-loader', `${launcher.replaceAll('.', '/')}.class`))).toBe(true);
    expect(existsSync(join(image, 'application/BOOT-INF/classes/application.properties'))).toBe(true);
  });

  it('in the Kotlin DSL has the model of its Groovy twin, which passes its tests', async () => {
    const twin = copyFixture('gradle-kotlin');
    for (const script of ['build', 'settings']) rmSync(join(twin, `${script}.gradle.kts`));
    cpSync(copyFixture('gradle-kotlin-twin'), twin, { recursive: true });
    await migrateFolder(twin);
    const { directory } = await migrateFixture('gradle-kotlin');

    const modelIn = (folder: string) => readGradleModules(Files.of(openSnapshot(folder))).map(modelOf);
    expect(modelIn(directory)).toEqual(modelIn(twin));
    expect(modelIn(directory)).toMatchObject([{ boot: expect.stringMatching(/^plugin 3\.5\./), java: 17 }]);

    await gradle(twin, ['test']);
    expect(testsIn(join(twin, 'build/test-results/test'))).toBe(2);
  });
});
