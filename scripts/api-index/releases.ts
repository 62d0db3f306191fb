import { effectivePomUnder, type ResolvedFile, resolveEach } from '../support/maven.ts';

export interface ReleaseSettings {
  readonly boot: string;
  readonly cloud: string;
  /** Libraries that neither BOM manages, with their versions. */
  readonly dependencies: readonly string[];
}

export interface Release {
  readonly boot: string;
  /** The jars that come with each dependency that a build may declare, by `group:artifact`. */
  readonly jars: ReadonlyMap<string, readonly ResolvedFile[]>;
}

/** Resolves those of `managed` that the release has, and its own dependencies. Names what it has to leave out. */
export function resolveRelease({ boot, cloud, dependencies }: ReleaseSettings, managed: readonly string[]): Release {
  console.error(`Resolving Spring Boot ${boot}`);
  const boms = [
    `org.springframework.boot:spring-boot-dependencies:${boot}`,
    `org.springframework.cloud:spring-cloud-dependencies:${cloud}`,
  ];
  const known = new Set(boms.flatMap(managedBy));
  const wanted = [...managed.filter((coordinate) => known.has(coordinate)), ...dependencies];
  const resolved = resolveEach(wanted, 'jar', boms);
  for (const coordinate of wanted) if (!resolved.has(coordinate)) console.error(`  does not resolve: ${coordinate}`);
  const jars = [...resolved].map(([coordinate, files]): [string, ResolvedFile[]] => [
    coordinate.split(':').slice(0, 2).join(':'),
    files.filter(({ path }) => path.endsWith('.jar')),
  ]);
  return { boot, jars: new Map(jars) };
}

function managedBy(bom: string): string[] {
  return effectivePomUnder(bom)
    .all('dependencyManagement', 'dependencies', 'dependency')
    .map((dependency) => `${dependency.textOf('groupId')}:${dependency.textOf('artifactId')}`);
}
