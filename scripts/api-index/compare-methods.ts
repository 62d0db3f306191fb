import type { MethodChange } from '../../src/tables/schemas/generated/api-changes.ts';
import { VARARGS } from './class-file.ts';
import type { Classpath, LibraryMethod } from './classpath.ts';
import { ANY_TYPE } from './signature.ts';

/** What became of the overloads of one name. Wherever the answer is in doubt, it is that nothing changed. */
export function compareOverloads(
  before: readonly LibraryMethod[],
  after: readonly LibraryMethod[],
  target: Classpath,
): MethodChange {
  const lost = before.filter((old) => !after.some((method) => hasSameParameters(method, old)));
  const isCallable = (old: LibraryMethod): boolean => after.some((method) => accepts(method, old, target));
  const result = compareResults(before, after, target);
  return {
    ...listed(
      'gone',
      lost.filter((old) => !isCallable(old)),
    ),
    ...listed('widened', lost.filter(isCallable)),
    ...listed('left', lost.length > 0 ? after : []),
    ...(result && { result }),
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

function listed(key: 'gone' | 'widened' | 'left', methods: readonly LibraryMethod[]): MethodChange {
  return methods.length === 0 ? {} : { [key]: parameterLists(methods) };
}

function compareResults(
  before: readonly LibraryMethod[],
  after: readonly LibraryMethod[],
  target: Classpath,
): MethodChange['result'] {
  const to = after[0]?.returns;
  if (to === undefined || !after.every(({ returns }) => returns === to || isAssignable(to, returns, target)))
    return undefined;
  const from = before.findLast(({ returns }) => !after.some((method) => isSameType(method.returns, returns)))?.returns;
  if (from === undefined) return undefined;
  const breaksCalls = from !== 'void' && !isAssignable(to, from, target);
  const breaksOverrides = isPrimitive(from) || isPrimitive(to) || !isAssignable(from, to, target);
  if (!breaksCalls && !breaksOverrides) return undefined;
  const breaks = breaksCalls && breaksOverrides ? 'both' : breaksCalls ? 'calls' : 'overrides';
  return { from: simpleName(from), to: simpleName(to), breaks };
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

const NUMBERS = ['byte', 'short', 'char', 'int', 'long', 'float', 'double'];
const BOXES: Record<string, string> = { int: 'java.lang.Integer', char: 'java.lang.Character' };

function isAssignable(from: string, to: string, target: Classpath): boolean {
  if (isSameType(from, to) || (to === 'java.lang.Object' && from !== 'void')) return true;
  if (from.endsWith('[]') && to.endsWith('[]')) return isAssignable(from.slice(0, -2), to.slice(0, -2), target);
  if (isPrimitive(to)) {
    const widening = NUMBERS.slice(0, NUMBERS.indexOf(to) + 1);
    return [to, ...widening].some((primitive) => from === primitive || from === boxOf(primitive));
  }
  const lineage = target.lineageOf(
    isPrimitive(from) ? boxOf(from) : from.replace(/^javax\.(?!sql|xml|net)/, 'jakarta.'),
  );
  return lineage.some((type) => isSameType(type, to));
}

function isSameType(a: string, b: string): boolean {
  if (a === 'void' || b === 'void') return a === b;
  return a.startsWith(ANY_TYPE) || b.startsWith(ANY_TYPE) || simpleName(a) === simpleName(b);
}

function isPrimitive(type: string): boolean {
  return /^[a-z]+$/.test(type);
}

function boxOf(primitive: string): string {
  return BOXES[primitive] ?? `java.lang.${primitive.charAt(0).toUpperCase()}${primitive.slice(1)}`;
}

function simpleName(type: string): string {
  return type.replace(/^.*[.$]/, '');
}
