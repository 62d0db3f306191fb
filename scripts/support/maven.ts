import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { readXml, type XmlElement } from '../../src/syntax/xml/read.ts';
import { branch, leaf, nested } from '../../src/syntax/xml/edit.ts';
import { newTextFile } from '../../src/text/text-file.ts';

// Published artifacts, through the `mvn` on PATH and so through the user's own mirrors and local repository.
// A coordinate is `group:artifact[:version[:classifier]]`; one without a version takes it from `boms`.

const DEPENDENCY_PLUGIN = 'org.apache.maven.plugins:maven-dependency-plugin:3.8.1';
const HELP_PLUGIN = 'org.apache.maven.plugins:maven-help-plugin:3.5.1';

const LISTED_FILE = /^ +([^:\s]+):([^:]+):(?:[^:]+:){1,2}([^:]+):(compile|runtime):(.+?\.(?:jar|pom))(?![\w./-])/gm;

export interface ResolvedFile {
  readonly group: string;
  readonly artifact: string;
  readonly version: string;
  readonly path: string;
  /** False for one that is there only at run time. */
  readonly isForCompiler: boolean;
}

/** The paths of these jars in the local repository. Throws with Maven's errors when one is not served. */
export function fetchJars(coordinates: readonly string[]): string[] {
  const pom = pomText('fetch', dependenciesOf(coordinates, 'jar', false));
  return inProject({ 'pom.xml': pom }, (directory) => {
    mvnOrThrow(directory, `${DEPENDENCY_PLUGIN}:build-classpath`, '-Dmdep.outputFile=classpath');
    return readFileSync(join(directory, 'classpath'), 'utf8').split(delimiter);
  });
}

/** The `<project>` that Maven works out for an empty child of a POM: all properties and managed versions, resolved. */
export function effectivePomUnder(parent: string): XmlElement {
  const pom = pomText('effective', branch('parent', ...coordinateMarkup(parent), '<relativePath/>'));
  return inProject({ 'pom.xml': pom }, (directory) => {
    mvnOrThrow(directory, `${HELP_PLUGIN}:effective-pom`, '-Doutput=effective.xml');
    return readXml(newTextFile(parent, readFileSync(join(directory, 'effective.xml'), 'utf8')));
  });
}

/** The `<project>` of a POM as it was published. */
export function publishedPom(coordinate: string): XmlElement {
  return inProject({ 'pom.xml': pomText('copy') }, (directory) => {
    mvnOrThrow(directory, `${DEPENDENCY_PLUGIN}:copy`, `-Dartifact=${coordinate}:pom`, '-DoutputDirectory=copy');
    const [name = ''] = readdirSync(join(directory, 'copy'));
    return readXml(newTextFile(coordinate, readFileSync(join(directory, 'copy', name), 'utf8')));
  });
}

/** What each coordinate resolves to when it is tried alone. One that does not resolve has no entry. */
export function resolveEach(
  coordinates: readonly string[],
  type: 'jar' | 'pom',
  boms: readonly string[] = [],
): Map<string, ResolvedFile[]> {
  const modules = coordinates.map((coordinate, index) => ({ coordinate, name: `m${index}` }));
  const poms = Object.fromEntries(
    modules.map(({ coordinate, name }) => [
      `${name}/pom.xml`,
      pomText(name, importsOf(boms), dependenciesOf([coordinate], type, type === 'jar')),
    ]),
  );
  const aggregator = pomText('all', branch('modules', ...modules.map(({ name }) => leaf('module', name))));
  return inProject({ ...poms, 'pom.xml': aggregator }, (directory) => {
    const list = [`${DEPENDENCY_PLUGIN}:list`, '-DoutputFile=resolved', '-DoutputAbsoluteArtifactFilename'];
    const { output } = mvn(directory, '--fail-at-end', '--threads=4', ...list);
    if (!existsSync(join(directory, 'resolved'))) throw new Error(`Maven could not start:\n${output}`);
    return new Map(
      modules.flatMap(({ coordinate, name }) => {
        const file = join(directory, name, 'resolved');
        return existsSync(file) ? [[coordinate, filesListedIn(readFileSync(file, 'utf8'))]] : [];
      }),
    );
  });
}

/** Those of the coordinates that do not resolve, each tried alone with what it depends on. */
export function unresolvable(
  coordinates: readonly string[],
  type: 'jar' | 'pom',
  boms: readonly string[] = [],
): string[] {
  const resolved = resolveEach(coordinates, type, boms);
  return coordinates.filter((coordinate) => !resolved.has(coordinate));
}

function filesListedIn(list: string): ResolvedFile[] {
  return Array.from(list.matchAll(LISTED_FILE), ([, group = '', artifact = '', version = '', scope, path = '']) => ({
    group,
    artifact,
    version,
    path,
    isForCompiler: scope === 'compile',
  }));
}

function pomText(name: string, ...content: string[]): string {
  const identity = [...coordinateMarkup(`bootlift:${name}:1`), leaf('packaging', 'pom')];
  return branch('project', leaf('modelVersion', '4.0.0'), ...identity, ...content);
}

function importsOf(boms: readonly string[]): string {
  const imports = boms.map((bom) =>
    branch('dependency', ...coordinateMarkup(bom), leaf('type', 'pom'), leaf('scope', 'import')),
  );
  return nested('dependencyManagement/dependencies', ...imports);
}

function dependenciesOf(coordinates: readonly string[], type: string, transitive: boolean): string {
  const exclusions = transitive ? '' : nested('exclusions/exclusion', ...coordinateMarkup('*:*'));
  const entries = coordinates.map((coordinate) =>
    branch('dependency', ...coordinateMarkup(coordinate), leaf('type', type), exclusions),
  );
  return branch('dependencies', ...entries);
}

function coordinateMarkup(coordinate: string): string[] {
  const parts = coordinate.split(':');
  return ['groupId', 'artifactId', 'version', 'classifier'].map((name, index) => leaf(name, parts[index] || undefined));
}

function inProject<Value>(files: Record<string, string>, use: (directory: string) => Value): Value {
  const directory = mkdtempSync(join(tmpdir(), 'bootlift-maven-'));
  try {
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(join(directory, path)), { recursive: true });
      writeFileSync(join(directory, path), text);
    }
    return use(directory);
  } finally {
    rmSync(directory, { recursive: true, force: true });
  }
}

function mvn(directory: string, ...args: string[]): { ok: boolean; output: string } {
  const run = spawnSync('mvn', ['--batch-mode', '--quiet', ...args], {
    cwd: directory,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (run.error !== undefined) throw new Error('This script needs `mvn` on PATH.', { cause: run.error });
  return { ok: run.status === 0, output: run.stdout + run.stderr };
}

function mvnOrThrow(directory: string, ...args: string[]): void {
  const { ok, output } = mvn(directory, ...args);
  if (!ok) throw new Error(`mvn ${args.join(' ')} failed:\n${output}`);
}
