import type { MethodChange, Outcome } from '../../src/tables/schemas/generated/api-changes.ts';
import { groupBy } from '../../src/text/group-by.ts';
import { VARARGS } from './class-file.ts';
import type { Classpath, LibraryMethod } from './classpath.ts';
import type { OldMethod } from './history.ts';
import { isAssignable, isPrimitive, isSameType, simpleName } from './type-relations.ts';

/** What became of the return types of the overloads of one name. */
export function compareOutcomes(
  before: readonly OldMethod[],
  after: readonly LibraryMethod[],
  target: Classpath,
): MethodChange {
  return outcomesOf(after, (overloads) => {
    const old =
      overloads === after
        ? before
        : before.filter(({ parameters }) => parameters.length === overloads[0]?.parameters.length);
    const [elements, result] = [compareElements(old, overloads), compareResults(old, overloads, target)];
    return { ...(elements && { elements }), ...(result && { result }) };
  });
}

/** The outcome that all the overloads share, or else that of each number of parameters. */
export function outcomesOf(
  overloads: readonly LibraryMethod[],
  outcomeOf: (some: readonly LibraryMethod[]) => Outcome,
): MethodChange {
  const common = outcomeOf(overloads);
  const groups = groupBy(overloads, ({ parameters }) => String(parameters.length));
  if (Object.keys(common).length > 0 || groups.size < 2 || overloads.some(({ access }) => access & VARARGS))
    return common;
  const byCount = [...groups]
    .map(([count, some]) => [count, outcomeOf(some)] as const)
    .filter(([, it]) => Object.keys(it).length > 0);
  return byCount.length === 0 ? {} : { byCount: Object.fromEntries(byCount) };
}

function compareResults(
  before: readonly OldMethod[],
  after: readonly LibraryMethod[],
  target: Classpath,
): MethodChange['result'] {
  const to = after[0]?.returns;
  if (to === undefined || !after.every(({ returns }) => returns === to || isAssignable(to, returns, target)))
    return undefined;
  const old = before.findLast(({ returns }) => !after.some((method) => isSameType(method.returns, returns)));
  if (old === undefined) return undefined;
  const from = old.returns;
  const breaksCalls = from !== 'void' && !isAssignable(to, from, target);
  const breaksOverrides = isPrimitive(from) || isPrimitive(to) || !isAssignable(from, to, target);
  if (!breaksCalls && !breaksOverrides) return undefined;
  const breaks = breaksCalls && breaksOverrides ? 'both' : breaksCalls ? 'calls' : 'overrides';
  const kept = new Set(target.methodsOf(to).map(({ name }) => name));
  const isKnown = breaksCalls && (isPrimitive(to) || target.isComplete(to));
  const lost = isKnown ? old.resultMethods.filter((name) => !kept.has(name) && name !== '<init>').sort() : [];
  return {
    from: simpleName(from),
    to: simpleName(to),
    breaks,
    until: old.line,
    ...(lost.length > 0 && { lost: lost.join(' ') }),
  };
}

function compareElements(before: readonly OldMethod[], after: readonly LibraryMethod[]): MethodChange['elements'] {
  const [now] = after;
  const written = ({ returns, resultArguments }: LibraryMethod): string => [returns, ...resultArguments].join();
  if (now === undefined || after.some((method) => written(method) !== written(now))) return undefined;
  const pairs = before
    .filter(
      ({ returns, resultArguments }) =>
        returns === now.returns && resultArguments.length === now.resultArguments.length,
    )
    .flatMap(({ resultArguments }) =>
      resultArguments.map((from, index) => ({ from, to: now.resultArguments[index] ?? from })),
    );
  const pair = pairs.findLast(({ from, to }) => !isSameType(from, to) && !now.resultArguments.includes(from));
  return pair && { from: simpleName(pair.from), to: simpleName(pair.to) };
}
