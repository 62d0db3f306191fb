import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { rules } from '../../src/migrations/rules.ts';

it('lists every rule that is defined, once', () => {
  const folder = new URL('../../src/migrations/', import.meta.url);
  const sources = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.ts'));
  const defined = sources.flatMap((name) =>
    [...readFileSync(new URL(name, folder), 'utf8').matchAll(/: Rule = \{\s+id: '([^']+)'/g)].map(([, id]) => id),
  );
  const listed = rules.map(({ id }) => id);
  expect(listed).toEqual(expect.arrayContaining(defined));
  expect(new Set(listed).size).toBe(listed.length);
});

it.each(rules)('$id has a well-formed id, a reason and a guide', ({ id, reason, guide }) => {
  expect(id).toMatch(/^[a-z]+\/[a-z\d]+(-[a-z\d]+)*$/);
  expect(reason).toMatch(/^\S.*\.$/);
  expect(guide).toMatch(/^https:\/\/\S+$/);
});
