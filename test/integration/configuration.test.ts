import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseEnv } from 'node:util';
import { beforeAll, describe, expect, it } from 'vitest';
import { boot2Jar, builtJar, copyFixture, migrateFixture, mvn, startJar, temporaryFolder } from '../support/jvm.ts';

const FIXTURE = 'old-configuration';
const MIGRATOR = 'PropertiesMigrationListener';

/** Starts the application as its own `deploy.env` says, and notes everything that its settings decide. */
async function observe(jar, project, args = []) {
  const directory = temporaryFolder('run');
  const env = parseEnv(readFileSync(join(project, 'deploy.env'), 'utf8'));
  const application = await startJar(jar, { directory, env, args, readyWhen: /Notes is ready/ });
  const get = (path, headers) => fetch(application.url + path, { headers });
  const json = async (path) => (await get(path)).json();
  const behaviour = {
    settings: await json('/settings'),
    notes: await json('/folders/a/b/notes'),
    info: await json('/actuator/info'),
    health: (await get('/actuator/health')).status,
    error: (await json('/archive')).message,
    asset: (await get('/about.txt')).status,
    longHeader: (await get('/settings', { 'X-Long': 'x'.repeat(20_000) })).status,
    forwarded: (await (await get('/actuator', { 'X-Forwarded-Proto': 'https' })).json())._links.self.href.split(':')[0],
    logFile: existsSync(join(directory, 'logs/notes.log')),
  };
  await application.stop();
  return { behaviour, log: application.output() };
}

describe('an application with the configuration of Boot 2.2', () => {
  let original, migrated, jar, before, after;

  beforeAll(async () => {
    original = copyFixture(FIXTURE);
    migrated = await migrateFixture(FIXTURE, { native: false });
    await mvn(migrated.directory, ['package', '-Dmaven.test.skip=true']);
    jar = builtJar(migrated.directory);
    const oldJar = await boot2Jar(FIXTURE);
    [before, after] = await Promise.all([observe(oldJar, original), observe(jar, migrated.directory)]);
  });

  it('behaves as before', () => {
    expect(before.behaviour).toMatchObject({
      settings: ['127.0.0.1:6390', 'notes-6390', 7, 'PT3S', true],
      notes: [{ id: 1, text: 'Première' }],
      error: 'The archive is closed',
      logFile: true,
    });
    expect(after.behaviour).toEqual(before.behaviour);
    expect(migrated.result.findings.filter(({ severity }) => severity === 'blocker')).toEqual([]);
  });

  it('gives the properties migrator nothing to report', () => {
    expect(after.log).not.toContain(MIGRATOR);
  });

  it('would have, with the old keys', async () => {
    // Only the first document: Boot 3 does not get as far as the migrator with `spring.profiles`.
    const [oldKeys] = readFileSync(join(original, 'src/main/resources/application.yml'), 'utf8').split('---');
    const file = join(original, 'old.yml');
    writeFileSync(file, oldKeys.replaceAll('@', ''));
    const { log } = await observe(jar, original, [`--spring.config.additional-location=${file}`]);
    expect(log).toContain(MIGRATOR);
    for (const key of ['spring.redis.host', 'server.use-forward-headers', 'management.metrics.export.simple.step']) {
      expect(log).toContain(`Key: ${key}`);
    }
  });
});
