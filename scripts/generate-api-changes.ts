// Writes rules/generated/api-changes.json: what the libraries of Spring Boot 2 had and those of the target lack.
import { writeFileSync } from 'node:fs';
import type { ApiChanges } from '../src/tables/schemas/generated/api-changes.ts';
import { targets } from '../src/tables/targets.ts';
import { archivesOf, jdkArchives } from './api-index/archives.ts';
import { buildIndex } from './api-index/build-index.ts';
import { Classpath } from './api-index/classpath.ts';
import { indexText } from './api-index/index-text.ts';
import libraries from './api-index/libraries.json' with { type: 'json' };
import { fetchJars } from './support/maven.ts';

interface Release {
  readonly boot: string;
  readonly cloud?: string;
  readonly dependencies: readonly string[];
}

const jdk = new Classpath(jdkArchives());

function classpathOf({ boot, cloud, dependencies }: Release): Classpath {
  console.error(`Reading Spring Boot ${boot}`);
  const boms = [`org.springframework.boot:spring-boot-dependencies:${boot}`];
  if (cloud !== undefined) boms.push(`org.springframework.cloud:spring-cloud-dependencies:${cloud}`);
  const jars = fetchJars([...libraries.everyRelease, ...dependencies], { boms, transitive: true });
  return new Classpath(archivesOf(jars), jdk);
}

/** One at a time, as each takes some hundreds of megabytes. */
function* oldReleases(): Generator<Classpath> {
  for (const release of libraries.sources) yield classpathOf(release);
}

const { boot } = targets();
const index: ApiChanges = {
  boot,
  libraries: buildIndex(oldReleases(), classpathOf({ boot, ...libraries.target }), libraries),
};
writeFileSync(new URL('../rules/generated/api-changes.json', import.meta.url), `${indexText(index, 4)}\n`);
