import { packageChanges } from '../../tables/api-changes.ts';
import type { Library, MethodChange, Outcome, TypeChange } from '../../tables/schemas/generated/api-changes.ts';
import { oncePerName } from '../../text/once-per.ts';
import { prefixesOf } from './type-renames.ts';

// What the libraries of Spring Boot 2 had and those of the target lack, as derived from their jars.

/** The package that a package, type or member name starts with. */
export function packageIn(name: string): string {
  const end = name.search(/\.[A-Z_$]/);
  return end === -1 ? name : name.slice(0, end);
}

/** The removed type that a qualified name is, or lies within. */
export function removedTypeIn(name: string): string | undefined {
  const packageName = packageIn(name);
  const removed = packageChanges(packageName)?.removedTypes;
  if (removed === undefined) return undefined;
  const type = prefixesOf(name.slice(packageName.length + 1)).find((prefix) => ` ${removed} `.includes(` ${prefix} `));
  return type && `${packageName}.${type}`;
}

export function isRemovedPackage(name: string): boolean {
  return packageChanges(name)?.isRemoved === true;
}

/** The types that a package has gained, each with the last Boot line known to lack it. */
export const typesAddedTo: (packageName: string) => readonly [name: string, line: string][] = oncePerName(
  (packageName) => {
    const byLine = Object.entries(packageChanges(packageName)?.addedTypes ?? {});
    return byLine.flatMap(([line, names]) => names.split(' ').map((name): [string, string] => [name, line]));
  },
);

/** The library of a removed package, or of a removed or changed type. */
export function libraryOf(name: string): Library | undefined {
  return packageChanges(packageIn(name))?.library;
}

export const typeChangeOf: (type: string) => TypeChange | undefined = oncePerName((type) => {
  const packageName = packageIn(type);
  return packageChanges(packageName)?.changedTypes?.[type.slice(packageName.length + 1)];
});

const NO_CHANGES: ReadonlyMap<string, MethodChange> = new Map();
const methodChanges = new Map<string, ReadonlyMap<string, MethodChange>>();

/** By method name, inherited ones included. */
export function methodChangesOf(type: string): ReadonlyMap<string, MethodChange> {
  const known = methodChanges.get(type);
  const change = typeChangeOf(type);
  if (known !== undefined || change === undefined) return known ?? NO_CHANGES;
  const inherited = (change.inherits ?? []).toReversed().flatMap((supertype) => [...methodChangesOf(supertype)]);
  const all = new Map([...inherited, ...Object.entries(change.methods ?? {})]);
  methodChanges.set(type, all);
  return all;
}

/** The change of a method, with the outcome for that number of arguments. */
export function callChangeOf(type: string, method: string, count: number): MethodChange | undefined {
  const change = methodChangesOf(type).get(method);
  return change?.byCount === undefined ? change : { ...change, ...change.byCount[count] };
}

/** What a method returns, for any number of arguments. */
export function outcomesIn(change: MethodChange): Outcome[] {
  return change.byCount === undefined ? [change] : [change, ...Object.values(change.byCount)];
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
