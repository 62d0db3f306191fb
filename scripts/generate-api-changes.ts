// Writes api-changes.json and lost-packages.json in rules/generated: what Spring Boot 2 and its libraries gave the
// compiler, and the target does not.
import { writeFileSync } from 'node:fs';
import { targets } from '../src/tables/targets.ts';
import { archivesOf, jdkArchives } from './api-index/archives.ts';
import { buildIndex } from './api-index/build-index.ts';
import { type Archive, Classpath } from './api-index/classpath.ts';
import { indexText } from './api-index/index-text.ts';
import libraries from './api-index/libraries.json' with { type: 'json' };
import { findLostPackages } from './api-index/lost-packages.ts';
import { type Release, resolveRelease } from './api-index/releases.ts';

const { boot, cloud } = targets();
const target = resolveRelease({ boot, cloud, ...libraries.target }, libraries.managed);
const sources = libraries.sources.map((source) => resolveRelease(source, libraries.managed));
const jdk = new Classpath(jdkArchives());

function classpathOf(release: Release, isWanted: (archive: Archive) => boolean = () => true): Classpath {
  console.error(`Reading Spring Boot ${release.boot}`);
  return new Classpath(archivesOf(release, libraries.managed).filter(isWanted), jdk);
}

/** One at a time, as each takes some hundreds of megabytes. */
function* oldClasspaths(): Generator<Classpath> {
  for (const release of sources) yield classpathOf(release);
}

function write(name: string, packages: object): void {
  writeFileSync(new URL(`../rules/generated/${name}.json`, import.meta.url), `${indexText({ boot, packages }, 2)}\n`);
}

// A few third parties still bring these, which must not pass for part of the target.
const isCurrent = ({ group, artifact }: Archive): boolean =>
  !libraries.retiredArtifacts.includes(artifact) && !/^javax\.(?!cache|money)/.test(group);
const changes = buildIndex(oldClasspaths(), classpathOf(target, isCurrent), libraries);
write('api-changes', changes);
write('lost-packages', findLostPackages(sources, target, changes, libraries.standalone));
