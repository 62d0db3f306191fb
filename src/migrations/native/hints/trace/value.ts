import type { Expression, Method } from '../../../../syntax/outline.ts';
import type { Span } from '../../../../text/text-file.ts';

/** An expression met while following a value back to where it comes from. */
export interface Value {
  readonly expression: Expression;
  /** Whom to name for what is found: where the search began, or the last caller that it went up to. */
  readonly origin: Span;
  /** The call whose body the search has stepped into, so that a parameter leads back to that call alone. */
  readonly frame?: Frame | undefined;
}

export interface Frame {
  readonly method: Method;
  readonly arguments: readonly Value[];
  readonly depth: number;
}

/** What a search found, and the places at which it had to give up. */
export interface Traced<Result> {
  readonly found: { readonly result: Result; readonly origin: Span }[];
  readonly unresolved: Value[];
}

/** Bounds the search in code that branches at every step. What lies beyond is reported as unresolved. */
const MOST_VISITS = 20_000;

export function valueOf(expression: Expression): Value {
  return { expression, origin: expression };
}

export function alongside(value: Value, expressions: readonly (Expression | undefined)[]): Value[] {
  return expressions.flatMap((expression) => (expression === undefined ? [] : [{ ...value, expression }]));
}

export function merged<Result>(searches: readonly Traced<Result>[]): Traced<Result> {
  return {
    found: searches.flatMap(({ found }) => found),
    unresolved: searches.flatMap(({ unresolved }) => unresolved),
  };
}

/** Visits a value and those that `visit` returns, each once. `visit` returns nothing at a dead end. */
export function trace<Result>(
  start: Value,
  visit: (value: Value, found: (result: Result) => void) => readonly Value[] | undefined,
): Traced<Result> {
  const traced: Traced<Result> = { found: [], unresolved: [] };
  const visited = new Map<Frame | undefined, Set<Expression>>();
  const pending = [start];
  for (const [index, value] of pending.entries()) {
    if (index === MOST_VISITS) return { ...traced, unresolved: [...traced.unresolved, start] };
    const seen = visited.get(value.frame) ?? new Set();
    if (seen.has(value.expression)) continue;
    visited.set(value.frame, seen.add(value.expression));
    const next = visit(value, (result) => traced.found.push({ result, origin: value.origin }));
    if (next === undefined) traced.unresolved.push(value);
    for (const earlier of next ?? []) pending.push(earlier);
  }
  return traced;
}
