import type { MethodChange, TypeChange } from '../../src/tables/schemas/generated/api-changes.ts';
import type { Classpath } from './classpath.ts';
import { isEmpty } from './compare-types.ts';

/**
 * Leaves out of each type the methods that a supertype's entry describes as well. A reader takes the first entry
 * that it finds along `inherits`, so an empty one says that the supertype's change does not reach this type.
 */
export function foldInheritance(changes: ReadonlyMap<string, TypeChange>, target: Classpath): Map<string, TypeChange> {
  const hasMethods = (name: string): boolean => changes.get(name)?.methods !== undefined;
  const nearestChanged = (name: string): string[] =>
    (target.get(name)?.supertypes ?? []).flatMap((type) => (hasMethods(type) ? [type] : nearestChanged(type)));
  const seenFrom = (supertypes: readonly string[]): Record<string, MethodChange> =>
    Object.assign(Object.create(null), ...supertypes.toReversed().map(seenIn));
  const seen = new Map<string, Record<string, MethodChange>>();
  const seenIn = (name: string): Record<string, MethodChange> => {
    const known = seen.get(name);
    if (known !== undefined) return known;
    const cancelled = Object.keys(seenFrom(nearestChanged(name))).map((method) => [method, {}]);
    const all = { ...Object.fromEntries(cancelled), ...changes.get(name)?.methods };
    seen.set(name, all);
    return all;
  };

  const folded = new Map<string, TypeChange>();
  for (const [name, { methods, ...rest }] of changes) {
    const inherits = methods === undefined ? [] : [...new Set(nearestChanged(name))];
    const inherited = seenFrom(inherits);
    const differs = ([method, change]: [string, MethodChange]): boolean =>
      JSON.stringify(change) !== JSON.stringify(inherited[method]);
    const own = Object.fromEntries(Object.entries(methods === undefined ? {} : seenIn(name)).filter(differs));
    folded.set(name, {
      ...(inherits.length > 0 && { inherits: inherits.map((type) => type.replaceAll('$', '.')) }),
      ...(!isEmpty(own) && { methods: own }),
      ...rest,
    });
  }
  return folded;
}
