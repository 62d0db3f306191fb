import { prefixesOf } from '../../src/migrations/shared/type-renames.ts';
import type { Library } from '../../src/tables/schemas/generated/api-changes.ts';
import type { Archive, Classpath } from './classpath.ts';

/** The jar of the target that a package is in, or would be in if it were still there. */
export function libraryOf(packageName: string, oldArchives: readonly Archive[], target: Classpath): Library {
  const oldNames = oldArchives.map(({ artifact }) => artifact);
  const nearest = prefixesOf(packageName)
    .map((prefix) => [...target.packages].flatMap(([name, jars]) => (`${name}.`.startsWith(`${prefix}.`) ? jars : [])))
    .find((jars) => jars.length > 0);
  const candidates = [...(target.packages.get(packageName) ?? []), ...(nearest ?? [])];
  const successor =
    candidates.find(({ artifact }) => oldNames.includes(artifact)) ??
    [...target.packages.values()].flat().find(({ artifact }) => oldNames.includes(artifact)) ??
    candidates[0];
  if (successor === undefined) throw new Error(`No jar of the target is near ${packageName}`);
  const { group, artifact, version, broughtBy } = successor;
  return { group, artifacts: [...new Set([artifact, ...oldNames])], version, ...(broughtBy && { broughtBy }) };
}
