import { CONTAINER, POSITIONAL } from '../../src/migrations/shared/lambda-types.ts';
import type { LambdaChange, MethodChange, TypeChange } from '../../src/tables/schemas/generated/api-changes.ts';
import { remembered } from '../../src/text/once-per.ts';
import { ABSTRACT, ANNOTATION, INTERFACE } from './class-file.ts';
import type { Classpath, LibraryMethod } from './classpath.ts';
import { hasSameParameters } from './compare-methods.ts';
import { outcomesOf } from './compare-outcomes.ts';
import { byName, isAbstractAmong, isEmpty } from './compare-types.ts';
import type { History } from './history.ts';
import { ANY_TYPE, supertypesIn } from './signature.ts';

/** How many unchanged types a chain may pass on its way to a change. Each step more makes the index much larger. */
const STEPS = 3;

/** Adds the types that methods return and give to lambdas, so that `a.b().c()` can be followed to a change in `c`. */
export function addSignposts(
  changes: ReadonlyMap<string, TypeChange>,
  histories: ReadonlyMap<string, History>,
  target: Classpath,
): void {
  for (let step = 0; step < STEPS; step++) {
    const destinations = new Set([...changes].flatMap(([name, { methods }]) => (methods === undefined ? [] : [name])));
    const lambdaOf = lambdaReader(destinations, histories, target);
    for (const [name, change] of changes) {
      const lambda = lambdaOf(name, []);
      if (lambda !== undefined) change.lambda = lambda;
      const oldMethods = new Set(histories.get(name)?.forms.flatMap((form) => form.methods.map((it) => it.name)));
      for (const [method, overloads] of byName(target.methodsOf(name))) {
        const signpost = oldMethods.has(method) ? signpostOf(overloads, destinations, lambdaOf, target) : {};
        if (isEmpty(signpost)) continue;
        change.methods ??= Object.create(null) as Record<string, MethodChange>;
        change.methods[method] = merged(change.methods[method] ?? {}, signpost);
      }
    }
  }
}

function merged(change: MethodChange, signpost: MethodChange): MethodChange {
  const counts = Object.keys({ ...change.byCount, ...signpost.byCount });
  const byCount = counts.map((count) => [count, { ...change.byCount?.[count], ...signpost.byCount?.[count] }] as const);
  return { ...change, ...signpost, ...(counts.length > 0 && { byCount: Object.fromEntries(byCount) }) };
}

type LambdaReader = (type: string, typeArguments: readonly string[]) => LambdaChange | undefined;

function signpostOf(
  overloads: readonly LibraryMethod[],
  destinations: ReadonlySet<string>,
  lambdaOf: LambdaReader,
  target: Classpath,
): MethodChange {
  const outcomes = outcomesOf(overloads, (some) => {
    const returns = commonReturnType(some, target) ?? '';
    const [holds = '', ...others] = new Set(some.flatMap(({ resultArguments }) => resultArguments));
    return {
      ...(destinations.has(returns) && { returns: returns.replaceAll('$', '.') }),
      ...(CONTAINER.test(returns) &&
        others.length === 0 &&
        destinations.has(holds) && { holds: holds.replaceAll('$', '.') }),
    };
  });
  const lambdas = overloads.flatMap(({ parameters, parameterArguments }) =>
    parameters.flatMap((type, index) =>
      functionOf(type, target) === undefined ? [] : [lambdaOf(type, parameterArguments[index] ?? [])],
    ),
  );
  const [lambda] = new Set(lambdas.map((it) => JSON.stringify(it))).size === 1 ? lambdas : [];
  return { ...outcomes, ...(lambda && { lambda }) };
}

/** The type that every overload returns, once those that a covariant override hides are set aside. */
function commonReturnType(overloads: readonly LibraryMethod[], target: Classpath): string | undefined {
  const returns = overloads[0]?.erasedResult ?? '';
  const agreeing = overloads.filter((method) => method.erasedResult === returns);
  const isOverridden = (method: LibraryMethod): boolean =>
    target.lineageOf(returns).includes(method.erasedResult) &&
    agreeing.some((other) => hasSameParameters(other, method));
  return overloads.every(isOverridden) ? returns : undefined;
}

function lambdaReader(
  destinations: ReadonlySet<string>,
  histories: ReadonlyMap<string, History>,
  target: Classpath,
): LambdaReader {
  return (type, typeArguments) => {
    const written = functionOf(type, target)?.parameters;
    if (written === undefined) return undefined;
    const inherited = supertypesIn(target.get(type)?.signature).find(({ name }) => POSITIONAL.test(name));
    const positional = inherited?.typeArguments ?? (POSITIONAL.test(type) ? typeArguments : []);
    const parameters = written
      .map((name, index) => (name === ANY_TYPE ? (positional[index] ?? name) : name))
      .map((name) => (destinations.has(name) ? name.replaceAll('$', '.') : ''));
    const oldCount = histories
      .get(type)
      ?.forms.flatMap(({ access, methods }) => soleAbstractOf(access, methods)?.parameters.length ?? [])
      .findLast((count) => count !== written.length);
    if (oldCount === undefined) return parameters.some(Boolean) ? { parameters } : undefined;
    return { parameters, oldCount };
  };
}

const functions = new Map<string, LibraryMethod | undefined>();

/** The method that a lambda of this type implements on the target. */
function functionOf(type: string, target: Classpath): LibraryMethod | undefined {
  return remembered(functions, type, () => soleAbstractOf(target.get(type)?.access ?? 0, target.methodsOf(type)));
}

function soleAbstractOf(access: number, methods: readonly LibraryMethod[]): LibraryMethod | undefined {
  if (!(access & INTERFACE) || access & ANNOTATION) return undefined;
  const open = methods.filter((method) => method.access & ABSTRACT && isAbstractAmong(method, methods));
  const [first] = open;
  return open.every((method) => method.name === first?.name && hasSameParameters(method, first)) ? first : undefined;
}
