import { callsOf, firstArgument, flatArguments, literalOf, namesOf, settingOf } from '../../syntax/gradle/queries.ts';
import { readScript } from '../../syntax/gradle/read.ts';
import type { Expression, Script } from '../../syntax/gradle/script.ts';
import { directoryOf, fileNameOf, isInside, joinPath } from '../../text/paths.ts';
import type { Files } from '../files.ts';

/** A project as the settings declare it. */
export interface ProjectLayout {
  /** Gradle's own: `:` or `:a:b`. */
  readonly path: string;
  readonly name: string;
  readonly directory: string;
  readonly script: Script | undefined;
}

export interface BuildLayout {
  readonly directory: string;
  readonly settings: Script | undefined;
  /** Parents come before their children. */
  readonly projects: readonly ProjectLayout[];
  /** The folders of `buildSrc` and of the builds that the settings include. */
  readonly includedBuilds: readonly string[];
}

const ENTRY_FILE = /(?:^|\/)(?:build|settings)\.gradle(?:\.kts)?$/;
const RESOURCE = /(?:^|\/)src\/[^/]+\/resources\//;

// The builds are read again after each edit, and the list of paths rarely changes with it.
const entriesByPaths = new WeakMap<readonly string[], string[]>();

/** Every Gradle build in the repository. A build file that no settings include is a build of its own. */
export function findBuilds(files: Files): BuildLayout[] {
  const entries =
    entriesByPaths.get(files.paths) ?? files.paths.filter((path) => ENTRY_FILE.test(path) && !RESOURCE.test(path));
  entriesByPaths.set(files.paths, entries);
  const directories = [...new Set(entries.map(directoryOf))].sort((a, b) => a.length - b.length);
  const roots = directories.filter((directory) => scriptAt(files, directory, 'settings') !== undefined);
  const members = directories.filter((directory) => !roots.includes(directory));
  const builds = roots.map((root) => readLayout(files, root, members));
  const claimed = new Set(builds.flatMap(({ projects }) => projects.map(({ directory }) => directory)));
  return [
    ...builds,
    ...members.filter((folder) => !claimed.has(folder)).map((folder) => readLayout(files, folder, [])),
  ];
}

function readLayout(files: Files, directory: string, candidates: readonly string[]): BuildLayout {
  const settings = scriptAt(files, directory, 'settings');
  const folders = new Map([[':', directory]]);
  const names = new Map<string, string>();
  const buildFiles = new Map<string, string>();
  const includedBuilds = [joinPath(directory, 'buildSrc')];
  const include = (written: string, base: string): void => {
    const segments = written.split(':').filter((segment) => segment !== '');
    for (let depth = 1; depth <= segments.length; depth++) {
      const path = `:${segments.slice(0, depth).join(':')}`;
      if (!folders.has(path)) folders.set(path, joinPath(base, ...segments.slice(0, depth)));
    }
  };
  let isComputed = false;
  for (const statement of settings?.statements ?? []) {
    const [first] = statement.calls;
    const last = statement.calls.at(-1);
    if (last?.name === 'include' || last?.name === 'includeFlat') {
      for (const written of flatArguments(last).map(literalOf)) {
        if (written === undefined) isComputed = true;
        else include(written, last.name === 'include' ? directory : joinPath(directory, '..'));
      }
    }
    if (first?.name === 'includeBuild') includedBuilds.push(joinPath(directory, folderOf(firstArgument(first))));
    const setting = settingOf(statement);
    const owner = first?.name === 'rootProject' ? ':' : literalOf(firstArgument(first))?.replace(/^:?/, ':');
    if (setting === undefined) continue;
    if (owner === undefined || !folders.has(owner)) isComputed ||= setting.name === 'projectDir';
    else if (setting.name === 'projectDir') folders.set(owner, joinPath(directory, folderOf(setting.value)));
    else if (setting.name === 'name') names.set(owner, literalOf(setting.value) ?? '');
    else if (setting.name === 'buildFileName') buildFiles.set(owner, literalOf(setting.value) ?? '');
  }
  if (isComputed) includeByFolder(folders, directory, candidates, include);
  const projects = [...folders].map(([path, folder]) => {
    const name = names.get(path) || (path === ':' ? fileNameOf(folder) : path.slice(path.lastIndexOf(':') + 1));
    const named = files.get(joinPath(folder, buildFiles.get(path) ?? ''));
    const script = named ? readScript(named) : (scriptAt(files, folder, 'build') ?? scriptAt(files, folder, name));
    return { path: path === ':' ? path : path.replace(/[^:]*$/, () => name), name, directory: folder, script };
  });
  return { directory, settings, projects, includedBuilds };
}

/** Settings that compute their projects are taken to include every build file below them. */
function includeByFolder(
  folders: Map<string, string>,
  directory: string,
  candidates: readonly string[],
  include: (path: string, base: string) => void,
): void {
  const known = new Set(folders.values());
  for (const folder of candidates) {
    if (known.has(folder) || !isInside(folder, directory) || folder.split('/').includes('buildSrc')) continue;
    const named = `:${fileNameOf(folder)}`;
    const declared = folders.get(named);
    if (declared !== undefined && !candidates.includes(declared)) folders.set(named, folder);
    else include(folder.slice(directory.length).replaceAll('/', ':'), directory);
  }
}

function scriptAt(files: Files, directory: string, name: string): Script | undefined {
  const path = joinPath(directory, `${name}.gradle`);
  const file = files.get(path) ?? files.get(`${path}.kts`);
  return file && readScript(file);
}

/** The relative path in `'a'`, `file('a')`, `new File(rootDir, 'a')` or `"$rootDir/a"`. */
export function folderOf(expression: Expression | undefined): string {
  if (expression?.kind === 'string') {
    const text = expression.parts.map((part) => (part.code === undefined ? part.text : '.')).join('');
    return text.replace(/^\//, '');
  }
  if (expression?.kind === 'sum') return joinPath(...expression.operands.map(folderOf)).replace(/^\//, '');
  const call = callsOf(expression).findLast(({ arguments: all }) => all.length > 0);
  return namesOf(callsOf(expression)).includes('getenv') || !call ? '' : folderOf(call.arguments.at(-1)?.value);
}
