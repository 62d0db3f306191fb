import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { nameOf } from '../../src/migrations/build/coordinates.ts';
import { isSameLibrary } from '../../src/migrations/build/declarations.ts';
import { compareVersions } from '../../src/text/version.ts';
import type { Archive } from './classpath.ts';
import type { Release } from './releases.ts';

const JDK_MODULES = ['base', 'desktop', 'logging', 'management', 'naming', 'rmi', 'sql', 'transaction.xa', 'xml'];

/** Each jar of a release once. Where its dependencies bring several versions of one, the newest counts. */
export function archivesOf({ jars }: Release, managed: readonly string[]): Archive[] {
  const oldestFirst = [...jars.values()].flat().sort((a, b) => compareVersions(a.version, b.version));
  const newest = new Map(
    oldestFirst.map((jar) => [`${nameOf(jar)} ${basename(jar.path).replace(jar.version, '')}`, jar]),
  );
  const archives = [...newest.values()].map((jar): Archive => {
    const bringers = [...jars].filter(([, brought]) => brought.some((other) => isSameLibrary(other, jar)));
    if (bringers.some(([dependency]) => managed.includes(dependency))) return jar;
    const roots = bringers.flatMap(([dependency, brought]) => brought.filter((other) => nameOf(other) === dependency));
    return { ...jar, broughtBy: Object.fromEntries(roots.map(({ artifact, version }) => [artifact, version])) };
  });
  // Some libraries carry copies of others, which must not hide the originals.
  const rankOf = ({ broughtBy }: Archive): number => (broughtBy === undefined ? 0 : 1);
  return archives.sort((a, b) => rankOf(a) - rankOf(b) || (a.path < b.path ? -1 : 1));
}

/** A method that a library type now inherits from the JDK is not gone, so the JDK's types are read too. */
export function jdkArchives(): Archive[] {
  const { stderr } = spawnSync('java', ['-XshowSettings:properties', '-version'], { encoding: 'utf8' });
  const folder = join(/java\.home = (.*)/.exec(stderr ?? '')?.[1] ?? '', 'jmods');
  if (!existsSync(folder)) throw new Error('This script needs the `java` on PATH to be a JDK with a `jmods` folder.');
  return JDK_MODULES.map((name) => ({
    path: join(folder, `java.${name}.jmod`),
    group: '',
    artifact: name,
    version: '',
  }));
}
