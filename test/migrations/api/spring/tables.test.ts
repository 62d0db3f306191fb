import { expect, it } from 'vitest';
import { isWhollyGone, removedTypeIn, typeChangeOf } from '../../../../src/migrations/shared/api-changes.ts';
import type { AdapterClasses } from '../../../../src/tables/schemas/adapter-classes.ts';
import type { ApiChanges } from '../../../../src/tables/schemas/generated/api-changes.ts';
import type { MovedTypes } from '../../../../src/tables/schemas/moved-types.ts';
import type { RenamedMethods } from '../../../../src/tables/schemas/renamed-methods.ts';
import { table } from '../../../../src/tables/table.ts';
import { targets } from '../../../../src/tables/targets.ts';

it.each(['api-changes', 'extinct-methods', 'lost-packages'])('%s was generated for the target', (name) => {
  expect(table<{ boot: string }>(`generated/${name}`)().boot).toBe(targets().boot);
});

it('the index gives the same answers when its rows are parsed one by one', () => {
  // A capital ends the package in a name, which only some shaded copies go against.
  const packages = Object.entries(table<ApiChanges>('generated/api-changes')().packages).filter(
    ([name]) => !/\.[A-Z]/.test(name),
  );
  const changed = packages.flatMap(([name, { changedTypes = {} }]) =>
    Object.entries(changedTypes).map(([type, change]) => [`${name}.${type}`, change] as const),
  );
  const differing = changed.filter(([type, change]) => JSON.stringify(typeChangeOf(type)) !== JSON.stringify(change));
  expect(differing).toEqual([]);
  const removed = packages.flatMap(
    ([name, { removedTypes }]) => removedTypes?.split(' ').map((type) => `${name}.${type}`) ?? [],
  );
  expect(removed.length).toBeGreaterThan(1000);
  expect(removed.filter((type) => removedTypeIn(`${type}.member`) !== type)).toEqual([]);
});

it('no row leads to a type that is gone', () => {
  const successors = { ...table<MovedTypes>('moved-types')().types, ...table<AdapterClasses>('adapter-classes')() };
  expect(Object.values(successors).filter(removedTypeIn)).toEqual([]);
});

it('no row leads to a member that is gone', () => {
  const isGone = (type: string, member: string) =>
    isWhollyGone(type, member) || typeChangeOf(type)?.fields?.includes(member);
  const broken = table<RenamedMethods>('renamed-methods')().flatMap((row) =>
    Object.values('renames' in row ? row.renames : {}).filter((member) =>
      row.types.some((type) => isGone(type, member)),
    ),
  );
  expect(broken).toEqual([]);
});
