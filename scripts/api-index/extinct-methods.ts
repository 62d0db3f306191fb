import { qualifierOf } from '../../src/syntax/names.ts';
import { rootOf } from '../../src/tables/package-roots.ts';
import type { TypeChange } from '../../src/tables/schemas/generated/api-changes.ts';
import type { ExtinctMethods } from '../../src/tables/schemas/generated/extinct-methods.ts';
import type { Classpath } from './classpath.ts';

/** The names of removed methods that no type of the target has any more, each with the most general type that had it. */
export function findExtinctMethods(
  changes: ReadonlyMap<string, TypeChange>,
  target: Classpath,
): ExtinctMethods['packages'] {
  const alive = new Set(target.files.flatMap(({ methods }) => methods.map(({ name }) => name)));
  const depthOf = (type: string): number => target.lineageOf(type).length;
  const roots: ExtinctMethods['packages'] = {};
  for (const [type, { methods = {} }] of [...changes].sort(([a], [b]) => depthOf(a) - depthOf(b) || (a < b ? -1 : 1))) {
    for (const [name, { gone }] of Object.entries(methods)) {
      if (gone !== undefined && !alive.has(name))
        (roots[rootOf(qualifierOf(type))] ??= {})[name] ??= type.replaceAll('$', '.');
    }
  }
  return Object.fromEntries(Object.entries(roots).sort(([a], [b]) => (a < b ? -1 : 1)));
}
