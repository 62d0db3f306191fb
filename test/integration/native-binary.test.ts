import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { beforeAll, expect, it } from 'vitest';
import { boot2Jar, migrateFixture, mvn, startBinary, startJar } from '../support/jvm.ts';
import { ALL_CASES, answersOf, NEED_A_HINT } from '../support/native-cases.ts';

// Needs GraalVM in GRAALVM_HOME. With WITHOUT_HINTS=1 it builds the binary without the generated registrar instead,
// to show that no hint is needless; that is a second long build, so it is not part of an ordinary run.

const FIXTURE = 'native-hints';
const BUILD_TIMEOUT_MS = 90 * 60_000;

let onBoot2: Awaited<ReturnType<typeof answersOf>>;

beforeAll(async () => {
  const application = await startJar(await boot2Jar(FIXTURE));
  onBoot2 = await answersOf(application.url);
  await application.stop();
  expect(ALL_CASES.filter((path) => onBoot2[path]?.status !== 200)).toEqual([]);
});

async function answersOfBinary(directory: string) {
  await mvn(directory, ['-Pnative', 'native:compile']);
  return answersOf((await startBinary(join(directory, 'target', FIXTURE))).url);
}

if (process.env.WITHOUT_HINTS) {
  it('without the registrar, fails exactly the cases that it has hints for', {
    timeout: BUILD_TIMEOUT_MS,
  }, async () => {
    const { directory } = await migrateFixture(FIXTURE);
    rmSync(join(directory, 'src/main/resources/META-INF/spring/aot.factories'));
    const answers = await answersOfBinary(directory);
    expect(ALL_CASES.filter((path) => !isDeepStrictEqual(answers[path], onBoot2[path]))).toEqual(NEED_A_HINT);
  });
} else {
  it('as a native binary, gives the answers of its Boot 2 jar', { timeout: BUILD_TIMEOUT_MS }, async () => {
    const { directory, result } = await migrateFixture(FIXTURE);
    expect(result.findings.filter(({ severity }) => severity !== 'review')).toEqual([]);
    expect(await answersOfBinary(directory)).toEqual(onBoot2);
  });
}
