// Writes api-changes, extinct-methods and lost-packages in rules/generated: what Spring Boot 2 and its libraries gave
// the compiler, and the target does not.
import { writeFileSync } from 'node:fs';
import { targets } from '../src/tables/targets.ts';
import { lineOf } from '../src/text/version.ts';
import { archivesOf, jdkArchives } from './api-index/archives.ts';
import { buildIndex, findChanges } from './api-index/build-index.ts';
import { type Archive, Classpath } from './api-index/classpath.ts';
import { findExtinctMethods } from './api-index/extinct-methods.ts';
import { type OldRelease, readHistories } from './api-index/history.ts';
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
function* oldReleases(): Generator<OldRelease> {
  for (const release of sources) yield { line: lineOf(release.boot), classpath: classpathOf(release) };
}

function write(name: string, packages: object): void {
  writeFileSync(new URL(`../rules/generated/${name}.json`, import.meta.url), `${indexText({ boot, packages }, 2)}\n`);
}

// A few third parties still bring these, which must not pass for part of the target.
const isCurrent = ({ group, artifact }: Archive): boolean =>
  !libraries.retiredArtifacts.includes(artifact) && !/^javax\.(?!cache|money)/.test(group);
const current = classpathOf(target, isCurrent);
const histories = readHistories(oldReleases(), current, libraries);
const changes = findChanges(histories, current);
const index = buildIndex(histories, changes, current);
write('api-changes', index);
write('extinct-methods', findExtinctMethods(changes, current));
write('lost-packages', findLostPackages(sources, target, index, libraries.standalone));
