import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { aotOutputOf } from '../support/aot-output.ts';
import { builtJar, migrateFixture, migrateFolder, mvn, startJar } from '../support/jvm.ts';

// A missing hint does not fail on the JVM, so these check the files that AOT processing writes.
// native-binary.test.ts shows that such entries are the ones that a binary needs.

const BOUND = { allDeclaredConstructors: true, allDeclaredFields: true };

/** Migrates twice, as a later run must lose nothing; then builds with AOT processing and starts in AOT mode. */
async function processed(fixture: string, module = '') {
  const { directory, result } = await migrateFixture(fixture);
  expect(result.findings.filter(({ severity }) => severity !== 'review')).toEqual([]);
  expect((await migrateFolder(directory)).files).toEqual([]);
  await mvn(directory, ['-Pnative', 'package']);
  const application = await startJar(builtJar(join(directory, module)), { aot: true });
  const answer = await (await fetch(application.url)).text();
  await application.stop();
  return { directory, answer, ...aotOutputOf(join(directory, module)) };
}

it('a Kotlin registrar', async () => {
  const { answer, reflection, resources, proxies, serialization } = await processed('native-kotlin');
  expect(JSON.parse(answer)).toEqual({ owner: 'Ada', first: 'Buy milk', checksum: 'kept true' });
  expect(reflection).toMatchObject({
    'com.example.notes.Summary': BOUND,
    'com.example.notes.Owner': { allDeclaredConstructors: true },
    'com.example.notes.store.NoteStore$Note': BOUND,
    'com.example.notes.store.NoteStore': { fields: [{ name: 'secret' }] },
  });
  expect(resources).toContainEqual({ pattern: '\\Qseed/notes.json\\E' });
  expect(proxies).toContainEqual({ interfaces: ['com.example.notes.store.Titled'] });
  expect(serialization).toHaveProperty(['com.example.notes.store.Stamp']);
});

it("Spring Native's annotations", async () => {
  const { directory, answer, reflection, jni, resources, bundles, proxies, serialization } =
    await processed('spring-native');
  const condition = { typeReachable: 'java.sql.Driver' };
  expect(JSON.parse(answer)).toEqual({ name: 'clock' });
  expect(reflection).toMatchObject({
    'com.example.legacy.Plugin': {
      fields: [{ name: 'name' }],
      methods: expect.arrayContaining([
        { name: 'getName', parameterTypes: [] },
        { name: 'start', parameterTypes: ['int', 'java.lang.String[]'] },
      ]),
    },
    'java.sql.SQLWarning': { condition, allDeclaredConstructors: true },
  });
  expect(jni).toMatchObject({ 'java.util.zip.CRC32': { allPublicMethods: true } });
  expect(resources).toContainEqual({ pattern: '\\Qplugins/\\E.*\\Q.xml\\E' });
  expect(resources).toContainEqual({ condition, pattern: '\\Qdrivers.txt\\E' });
  expect(bundles).toContainEqual({ name: 'plugins.labels' });
  expect(proxies).toContainEqual({ interfaces: ['java.lang.Runnable', 'java.io.Closeable'] });
  expect(proxies).toContainEqual({ condition, interfaces: ['java.sql.Connection'] });
  expect(serialization).toMatchObject({ 'java.util.ArrayList': { condition } });

  const metadata = join(directory, 'target/classes/META-INF/native-image');
  expect(readFileSync(join(metadata, 'com.example.legacy/converted-hints/native-image.properties'), 'utf8')).toMatch(
    /--initialize-at-build-time=com.example.legacy.Plugin[^]*--enable-https/,
  );
  expect(existsSync(join(metadata, 'com.example/legacy/reflect-config.json'))).toBe(true);
});

it('a library module of an application that is already on Boot 3', async () => {
  const { answer, reflection, resources } = await processed('native-modules', 'web');
  expect(answer).toBe('EUR EUR');
  expect(reflection).toMatchObject({
    'com.example.rates.RateClient$Rate': BOUND,
    'com.example.web.WebApplication$Quote': BOUND,
  });
  expect(resources).toContainEqual({ pattern: '\\Qby-hand.txt\\E' });
});
