import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';

const folder = new URL('../../rules/', import.meta.url);
const tables = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.json'));

it.each(tables)('rules/%s fits its schema', async (name) => {
  const { schema } = await import(
    new URL(`../../src/tables/schemas/${name.replace(/json$/, 'ts')}`, import.meta.url).href
  );
  expect(schema.safeParse(JSON.parse(readFileSync(new URL(name, folder), 'utf8'))).error?.issues).toBeUndefined();
});
