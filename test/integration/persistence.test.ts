import { randomBytes } from 'node:crypto';
import pg from 'pg';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { boot2Jar, builtJar, migrateFixture, mvn, startJar } from '../support/jvm.ts';

const FIXTURE = 'ledger';
const {
  PGHOST: host = '127.0.0.1',
  PGPORT: port = '5432',
  PGUSER: user = 'postgres',
  PGPASSWORD: password,
} = process.env;
const database = `bootlift_ledger_${randomBytes(6).toString('hex')}`;

async function sql(text, inDatabase = database) {
  const client = new pg.Client({ host, port: Number(port), user, password, database: inDatabase });
  await client.connect();
  return (await client.query(text).finally(() => client.end())).rows;
}

async function start(jar, ...args) {
  const application = await startJar(jar, {
    jvmArgs: ['-Duser.timezone=Asia/Tokyo'],
    args: [
      `--spring.datasource.url=jdbc:postgresql://${host}:${port}/${database}`,
      `--spring.datasource.username=${user}`,
      ...args,
    ],
    env: { SPRING_DATASOURCE_PASSWORD: password ?? '' },
  });
  const request = (method) => async (path) => {
    const response = await fetch(application.url + path, { method });
    return response.ok ? response.json() : response.status;
  };
  return { ...application, get: request('GET'), post: request('POST') };
}

describe('a PostgreSQL database that Boot 2 wrote in Tokyo', () => {
  let before, findings, jar, migrated;

  beforeAll(async () => {
    await sql(`create database ${database}`, process.env.PGDATABASE ?? 'postgres');
    const old = await start(await boot2Jar(FIXTURE));
    const ids = [await old.post('/payments'), await old.post('/payments')];
    before = {
      ids,
      demo: await old.post('/demo-account'),
      payments: await old.get('/payments'),
      summary: await old.get('/summary'),
    };
    await old.stop();

    const { directory, result } = await migrateFixture(FIXTURE, { native: false });
    await mvn(directory, ['package', '-Dmaven.test.skip=true']);
    findings = result.findings;
    jar = builtJar(directory);
    migrated = await start(jar, '--spring.jpa.hibernate.ddl-auto=validate');
  });

  afterAll(() => sql(`drop database if exists ${database} with (force)`, process.env.PGDATABASE ?? 'postgres'));

  it('passes validation and gives the same values after migration', async () => {
    expect(before.payments[0]).toMatchObject({
      orderedAt: '2021-03-04T12:06:07.123456+09:00',
      receivedAt: '2021-03-04T20:00:00Z',
    });
    expect(before.summary).toEqual([2, 'Ada', [1, 2], 1, 0]);
    expect(findings).toEqual([]);
    expect(await migrated.get('/payments')).toEqual(before.payments);
    expect(await migrated.get('/summary')).toEqual(before.summary);
  });

  it('takes new rows that go on from the old ids and are stored like the old rows', async () => {
    expect([...before.ids, before.demo.id]).toEqual([[1, 1], [2, 2], 3]);
    expect(await migrated.post('/payments')).toEqual([4, 3]);
    const rows = await sql("select to_jsonb(payment) - 'id' - 'account_id' as columns from payment order by id");
    expect(rows).toEqual([rows[0], rows[0], rows[0]]);
  });

  it('still inserts an entity whose id was set by hand', async () => {
    expect(await migrated.post('/demo-account')).toEqual({ ...before.demo, id: 5 });
  });

  it("would shift its times and collide on ids with Hibernate 6's own defaults", async () => {
    await migrated.stop();
    const defaults = [
      'id.db_structure_naming_strategy=standard',
      'timezone.default_storage=DEFAULT',
      'type.preferred_instant_jdbc_type=TIMESTAMP_UTC',
    ];
    const unprotected = await start(jar, ...defaults.map((setting) => `--spring.jpa.properties.hibernate.${setting}`));
    const [first] = await unprotected.get('/payments');
    expect(first).toMatchObject({ orderedAt: '2021-03-04T12:06:07.123456Z', receivedAt: '2021-03-05T05:00:00Z' });
    expect(await unprotected.post('/payments')).toBe(500);
    expect(unprotected.output()).toContain('duplicate key value');
  });
});
