import type { ApiChanges, MethodChange, TypeChange } from '../../tables/schemas/generated/api-changes.ts';
import { lazy, table } from '../../tables/table.ts';
import { prefixesOf } from './type-renames.ts';

// What the libraries of Spring Boot 2 had and those of the target lack, as derived from their jars.

export interface Library {
  readonly group: string;
  /** On the target. */
  readonly version: string;
}

const generated = table<ApiChanges>('generated/api-changes');

const index = lazy(() => {
  const removedTypes = new Map<string, Library>();
  const removedPackages = new Map<string, Library>();
  const changedTypes = new Map<string, { library: Library; change: TypeChange }>();
  for (const [group, changes] of Object.entries(generated().libraries)) {
    const library = { group, version: changes.version };
    for (const name of changes.removedPackages) removedPackages.set(name, library);
    for (const [name, change] of Object.entries(changes.changedTypes)) changedTypes.set(name, { library, change });
    for (const [packageName, names] of Object.entries(changes.removedTypes)) {
      for (const name of names.split(' ')) removedTypes.set(`${packageName}.${name}`, library);
    }
  }
  return { removedTypes, removedPackages, changedTypes };
});

/** The removed type that a qualified name is, or lies within. */
export function removedTypeIn(name: string): string | undefined {
  return prefixesOf(name).find((prefix) => index().removedTypes.has(prefix));
}

export function isRemovedPackage(name: string): boolean {
  return index().removedPackages.has(name);
}

/** The library of a removed package, or of a removed or changed type. */
export function libraryOf(name: string): Library | undefined {
  const { removedTypes, removedPackages, changedTypes } = index();
  return removedTypes.get(name) ?? removedPackages.get(name) ?? changedTypes.get(name)?.library;
}

export function typeChangeOf(type: string): TypeChange | undefined {
  return index().changedTypes.get(type)?.change;
}

const methodChanges = new Map<string, ReadonlyMap<string, MethodChange>>();

/** By method name, inherited ones included. */
export function methodChangesOf(type: string): ReadonlyMap<string, MethodChange> {
  const known = methodChanges.get(type);
  const change = typeChangeOf(type);
  if (known !== undefined || change === undefined) return known ?? new Map();
  const inherited = (change.inherits ?? []).toReversed().flatMap((supertype) => [...methodChangesOf(supertype)]);
  const all = new Map([...inherited, ...Object.entries(change.methods ?? {})]);
  methodChanges.set(type, all);
  return all;
}

/** Whether no overload of the method is left. */
export function isWhollyGone(type: string, method: string): boolean {
  const change = methodChangesOf(type).get(method);
  return change?.gone !== undefined && change.left === undefined;
}

/** A library type, and those of its supertypes whose methods changed. */
export function changedLineageOf(type: string): string[] {
  return [type, ...(typeChangeOf(type)?.inherits ?? []).flatMap(changedLineageOf)];
}
