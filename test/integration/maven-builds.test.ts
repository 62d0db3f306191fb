import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { builtJar, migrateFixture, mvn, startJar } from '../support/jvm.ts';

const JAVA_17 = 61;

const blockersOf = (result) => result.findings.filter(({ severity }) => severity === 'blocker');
const hasAotOutput = (module) => existsSync(join(module, 'target/spring-aot/main/sources'));
const isEnhanced = (classFile) => readFileSync(classFile, 'latin1').includes('$$_hibernate_');

function post(url, body) {
  return fetch(url, { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) });
}

describe('Kotlin on Maven', () => {
  it('passes its tests on Java 17 bytecode, and starts in AOT mode', async () => {
    const { directory, result } = await migrateFixture('notes-kotlin-maven');
    expect(blockersOf(result)).toEqual([]);

    const log = await mvn(directory, ['-Pnative', 'package']);
    expect(log).toContain('Tests run: 2, Failures: 0, Errors: 0, Skipped: 0');
    const entity = join(directory, 'target/classes/com/example/notes/Note.class');
    expect(readFileSync(entity).readUInt16BE(6)).toBe(JAVA_17);
    expect(isEnhanced(entity)).toBe(true);

    const { url, stop } = await startJar(builtJar(directory), { aot: true });
    expect(await (await post(`${url}/notes`, { title: 'Milk' })).json()).toMatchObject({ id: 1, title: 'Milk' });
    await stop();
  });
});

describe('several modules with an imported BOM', () => {
  it('builds as before without the profile, and processes only the application with it', async () => {
    const { directory, result } = await migrateFixture('warehouse-multi-module');
    expect(blockersOf(result)).toEqual([]);
    const modules = ['domain', 'contract', 'server'];
    const withAotOutput = () => modules.filter((name) => hasAotOutput(join(directory, name)));
    const entity = join(directory, 'domain/target/classes/com/example/warehouse/domain/Stock.class');

    expect(await mvn(directory, ['package'])).toContain('Tests run: 3, Failures: 0, Errors: 0, Skipped: 0');
    expect(withAotOutput()).toEqual([]);
    expect(isEnhanced(entity)).toBe(false);

    const log = await mvn(directory, [
      '-Pnative',
      '-DskipTests',
      '-DnativeDryRun',
      'package',
      'native:compile-no-fork',
    ]);
    expect(log.match(/(?<=Executing: .* -o \S*\/)[\w-]+(?=\s)/g)).toEqual(['warehouse-server']);
    expect(withAotOutput()).toEqual(['server']);
    expect(isEnhanced(entity)).toBe(true);
    expect(existsSync(join(directory, 'server/target/classes/META-INF/native-image/org.hibernate.orm'))).toBe(true);

    const { url, stop } = await startJar(builtJar(join(directory, 'server')), { aot: true });
    expect((await post(`${url}/deliveries`, { sku: 'bolt', amount: 4 })).status).toBe(204);
    expect(await (await fetch(`${url}/stock/bolt`)).json()).toBe(4);
    await stop();
  });
});
