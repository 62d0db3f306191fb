import type { MethodChange } from '../../src/tables/schemas/generated/api-changes.ts';
import { groupBy } from '../../src/text/group-by.ts';
import { VARARGS } from './class-file.ts';
import type { Classpath, LibraryMethod } from './classpath.ts';
import { compareOutcomes } from './compare-outcomes.ts';
import type { OldMethod } from './history.ts';
import { ANY_TYPE } from './signature.ts';
import { isAssignable, isPrimitive, isSameType, simpleName } from './type-relations.ts';

/** What became of the overloads of one name. Wherever the answer is in doubt, it is that nothing changed. */
export function compareOverloads(
  before: readonly OldMethod[],
  after: readonly LibraryMethod[],
  target: Classpath,
): MethodChange {
  const lost = before.filter((old) => !after.some((method) => hasSameParameters(method, old)));
  const isCallable = (old: LibraryMethod): boolean => after.some((method) => accepts(method, old, target));
  const gone = lost.filter((old) => !isCallable(old));
  const added = gone.length > 0 ? addedOverloads(before, after) : [];
  const nullClashes = clashesOnNull(before, after, target);
  const throws = compareExceptions(before, after, target);
  const generic = before.filter((old) => after.some((method) => isGenericFormOf(method, old)));
  return {
    ...listed('gone', gone),
    ...listed('widened', lost.filter(isCallable)),
    ...listed('left', lost.length > 0 ? after : []),
    ...(added.length > 0 && { added: Object.fromEntries(added) }),
    ...(nullClashes.length > 0 && { nullClashes }),
    ...(throws && { throws }),
    ...listed('generic', generic),
    ...compareOutcomes(before, after, target),
  };
}

/** By simple names, which is how sources are matched too: a type that only changed its package is the same. */
export function hasSameParameters(a: LibraryMethod, b: LibraryMethod): boolean {
  return (
    a.parameters.length === b.parameters.length &&
    a.parameters.every((type, index) => isSameType(type, b.parameters[index] ?? ''))
  );
}

export function parameterLists(methods: readonly LibraryMethod[]): string[] {
  const lists = methods.map(({ parameters, access }) => {
    const list = parameters.map(simpleName).join(',');
    return access & VARARGS ? list.replace(/\[\]$/, '...') : list;
  });
  return [...new Set(lists)].sort();
}

function listed(key: 'gone' | 'widened' | 'left' | 'generic', methods: readonly LibraryMethod[]): MethodChange {
  return methods.length === 0 ? {} : { [key]: parameterLists(methods) };
}

/** Each overload that is left, with the last line that had the method without it. */
function addedOverloads(before: readonly OldMethod[], after: readonly LibraryMethod[]): [string, string][] {
  const lines = [...groupBy(before, ({ line }) => line)];
  return after.flatMap((method): [string, string][] => {
    const [line] = lines.findLast(([, old]) => !old.some((other) => hasSameParameters(other, method))) ?? [];
    return line === undefined ? [] : [[parameterLists([method])[0] ?? '', line]];
  });
}

/** A new overload that differs from an old one in a single, unrelated reference type. */
function clashesOnNull(before: readonly OldMethod[], after: readonly LibraryMethod[], target: Classpath): string[] {
  const isIn = (methods: readonly LibraryMethod[], method: LibraryMethod): boolean =>
    methods.some((other) => hasSameParameters(other, method));
  const releases = [...groupBy(before, ({ line }) => line).values()];
  const clashes = after.flatMap((old) => {
    const { length } = old.parameters;
    const peers = after.filter((method) => method.parameters.length === length && !hasSameParameters(method, old));
    const [rival] = peers;
    // With more overloads, the other arguments decide which two are meant.
    if (rival === undefined || peers.length > 1 || !releases.some((it) => isIn(it, old) && !isIn(it, rival))) return [];
    const differing = old.parameters.flatMap((type, index) => {
      const other = rival.parameters[index] ?? '';
      return type === other ? [] : { index, type, other };
    });
    const [sole] = differing.length === 1 ? differing : [];
    if (sole === undefined || isPrimitive(sole.type) || isPrimitive(sole.other)) return [];
    const isRelated = isAssignable(sole.type, sole.other, target) || isAssignable(sole.other, sole.type, target);
    return isRelated ? [] : `${sole.index}/${length}`;
  });
  return [...new Set(clashes)];
}

function compareExceptions(
  before: readonly OldMethod[],
  after: readonly LibraryMethod[],
  target: Classpath,
): MethodChange['throws'] {
  const isChecked = (type: string): boolean => {
    const lineage = target.lineageOf(type);
    return lineage.includes('java.lang.Exception') && !lineage.includes('java.lang.RuntimeException');
  };
  const allows = ({ exceptions }: LibraryMethod, type: string): boolean =>
    target.lineageOf(type).some((wider) => exceptions.includes(wider));
  // The nearest declaration of each overload is the one that counts.
  const isNearest = (method: LibraryMethod, _: number, all: readonly LibraryMethod[]): boolean =>
    all.find((other) => hasSameParameters(other, method)) === method;
  const current = after.filter(isNearest);
  const old = [...groupBy(before, ({ line }) => line).values()].flatMap((methods) => methods.filter(isNearest));
  if (current.length === 0) return undefined;
  const lost = old
    .flatMap(({ exceptions }) => exceptions)
    .findLast((type) => isChecked(type) && !current.some((method) => allows(method, type)));
  const gained = current[0]?.exceptions.find(
    (type) =>
      isChecked(type) && current.every((method) => allows(method, type)) && old.some((method) => !allows(method, type)),
  );
  if (lost === undefined && gained === undefined) return undefined;
  return { ...(gained && { gained: simpleName(gained) }), ...(lost && { lost: simpleName(lost) }) };
}

function isGenericFormOf(method: LibraryMethod, old: LibraryMethod): boolean {
  const isNewVariable = (type: string, index: number): boolean =>
    type === ANY_TYPE && !/^(\?|java\.lang\.Object)$/.test(old.parameters[index] ?? '');
  return hasSameParameters(method, old) && method.parameters.some(isNewVariable);
}

function accepts(method: LibraryMethod, call: LibraryMethod, target: Classpath): boolean {
  const { parameters } = method;
  const fits = (expected: (index: number) => string): boolean =>
    call.parameters.every((type, index) => isAssignable(type, expected(index), target));
  if (parameters.length === call.parameters.length && fits((index) => parameters[index] ?? '')) return true;
  if (!(method.access & VARARGS) || call.parameters.length < parameters.length - 1) return false;
  const spread = [...parameters.slice(0, -1), parameters.at(-1)?.slice(0, -2) ?? ''];
  return fits((index) => spread[Math.min(index, spread.length - 1)] ?? '');
}
