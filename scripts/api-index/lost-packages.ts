import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { coordinateOf, nameOf } from '../../src/migrations/build/coordinates.ts';
import { isSameLibrary } from '../../src/migrations/build/declarations.ts';
import { libraries } from '../../src/migrations/build/libraries/table.ts';
import { matchesCoordinate } from '../../src/project/coordinates.ts';
import { rootOf } from '../../src/tables/package-roots.ts';
import { isManaged, managedVersion } from '../../src/tables/managed.ts';
import type { ApiChanges } from '../../src/tables/schemas/generated/api-changes.ts';
import type { Loss, LostPackages } from '../../src/tables/schemas/generated/lost-packages.ts';
import { groupBy } from '../../src/text/group-by.ts';
import { remembered } from '../../src/text/once-per.ts';
import { compareVersions, lineOf } from '../../src/text/version.ts';
import type { ResolvedFile } from '../support/maven.ts';
import type { Release } from './releases.ts';

// Java EE and Springfox have rules of their own.
const IGNORED = /^(javax|jakarta|META-INF|springfox|io\.swagger\.(annotations|models))\b/;

interface Sightings {
  /** Oldest release first. */
  readonly jars: ResolvedFile[];
  readonly lostBy: Loss['lostBy'];
}

/**
 * The packages that a dependency gave the compiler in an old release and does not on the target, apart from those in
 * `changes`. `standalone` are patterns for the libraries whose old releases work beside the target.
 */
export function findLostPackages(
  oldestFirst: readonly Release[],
  target: Release,
  changes: ApiChanges['packages'],
  standalone: readonly string[],
): LostPackages['packages'] {
  const supply = new Map([...target.jars].map(([dependency, jars]) => [dependency, supplyOf(jars)]));
  const targetJars = [...new Map([...target.jars.values()].flat().map((jar) => [jar.path, jar])).values()];
  const losses = [...sightingsIn(oldestFirst, target, supply)]
    .filter(([name]) => !changes[name]?.isRemoved)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, { jars, lostBy }]): Loss => {
      const keptBy = [...supply].flatMap(([dependency, own]) =>
        own.has(name) ? coordinateOf(dependency).artifact : [],
      );
      return { packages: name, ...sourceOf(name, jars, targetJars, standalone), lostBy, keptBy: keptBy.join(' ') };
    });

  const merged = (alike: readonly [Loss, ...Loss[]]): Loss => ({
    ...alike[0],
    packages: alike.map(({ packages }) => packages).join(' '),
  });
  return Object.fromEntries(
    [...groupBy(losses, ({ packages }) => rootOf(packages))].map(([root, group]) => [
      root,
      { losses: [...groupBy(group, (loss) => JSON.stringify({ ...loss, packages: '' })).values()].map(merged) },
    ]),
  );
}

function sightingsIn(
  oldestFirst: readonly Release[],
  target: Release,
  supply: ReadonlyMap<string, ReadonlyMap<string, ResolvedFile>>,
): Map<string, Sightings> {
  const sightings = new Map<string, Sightings>();
  for (const [index, release] of oldestFirst.entries()) {
    for (const [dependency, jars] of release.jars) {
      const coordinate = coordinateOf(dependency);
      // It exists on the target, but could not be read there.
      if (!supply.has(dependency) && isManaged(coordinate)) continue;
      const next = oldestFirst.slice(index + 1).find((later) => later.jars.has(dependency)) ?? target;
      for (const [name, jar] of supplyOf(jars)) {
        if (supply.get(dependency)?.has(name)) continue;
        const seen = remembered(sightings, name, () => ({ jars: [], lostBy: {} }));
        seen.jars.push(jar);
        seen.lostBy[coordinate.artifact] = lineOf(next.boot);
      }
    }
  }
  return sightings;
}

function sourceOf(
  packageName: string,
  old: readonly ResolvedFile[],
  targetJars: readonly ResolvedFile[],
  standalone: readonly string[],
): Pick<Loss, 'library' | 'restoredBy'> {
  const isOld = (jar: ResolvedFile): boolean => old.some(({ artifact }) => artifact === jar.artifact);
  const onTarget = targetJars.filter((jar) => packagesIn(jar).includes(packageName));
  const managed = onTarget.filter(isOld).find(managedVersion);
  if (managed !== undefined) return { library: nameOf(managed), restoredBy: 'managed' };

  const usable = [...old, ...onTarget].filter((jar) => matchesCoordinate(jar, ...standalone));
  const newest = usable.sort((a, b) => compareVersions(a.version, b.version)).at(-1);
  const hasDroppedIt = onTarget.length === 0 && targetJars.some((jar) => newest && isSameLibrary(jar, newest));
  if (newest === undefined || hasDroppedIt) return { library: old.map(nameOf).at(-1) ?? '' };
  // The nearest declaration wins in Maven, so an old version would hold back the other libraries that need this one.
  const needs = libraries().flatMap((row) => row.needs ?? []);
  const chosen = needs.flatMap(({ add, version }) => (add === nameOf(newest) && version) || []);
  return { library: nameOf(newest), restoredBy: [newest.version, ...chosen].sort(compareVersions).at(-1) };
}

/** The jar of each package that the compiler sees. */
function supplyOf(jars: readonly ResolvedFile[]): Map<string, ResolvedFile> {
  const visible = jars.filter(({ isForCompiler }) => isForCompiler).toReversed();
  return new Map(visible.flatMap((jar) => packagesIn(jar).map((name) => [name, jar])));
}

const packagesByPath = new Map<string, string[]>();

function packagesIn({ path }: ResolvedFile): string[] {
  return remembered(packagesByPath, path, () => {
    const folders = new Set<string>();
    const note = ({ name }: { name: string }): boolean => {
      if (name.endsWith('.class') && name.includes('/')) folders.add(name.slice(0, name.lastIndexOf('/')));
      return false;
    };
    unzipSync(readFileSync(path), { filter: note });
    return [...folders].map((folder) => folder.replaceAll('/', '.')).filter((name) => !IGNORED.test(name));
  });
}
