import { callsOf, firstArgument, flatArguments, literalOf, settingOf } from '../../syntax/gradle/queries.ts';
import type { Call, Expression, Script, Statement } from '../../syntax/gradle/script.ts';
import { fileNameOf, isInside, joinPath } from '../../text/paths.ts';

export interface IncludedProject {
  directory: string;
  name?: string;
  buildFileName?: string;
}

/** What a settings script says about the projects of its build. */
export class Settings {
  /** By Gradle's own path, `:` or `:a:b`, parents before their children. */
  readonly projects: Map<string, IncludedProject>;
  /** The folders of `buildSrc` and of the builds that it includes. */
  readonly includedBuilds: string[];
  readonly #directory: string;
  #isComputed = false;

  /** Where the script computes its projects, all `candidates` below it are taken to be among them. */
  constructor(directory: string, script: Script | undefined, candidates: readonly string[]) {
    this.#directory = directory;
    this.projects = new Map([[':', { directory }]]);
    this.includedBuilds = [joinPath(directory, 'buildSrc')];
    for (const statement of script?.statements ?? []) {
      this.#readInclusion(statement.calls.at(-1));
      this.#readProjectSetting(statement);
    }
    if (this.#isComputed) this.#includeFolders(candidates);
  }

  #readInclusion(call: Call | undefined): void {
    if (call?.name === 'includeBuild')
      this.includedBuilds.push(joinPath(this.#directory, folderOf(firstArgument(call))));
    if (call?.name !== 'include' && call?.name !== 'includeFlat') return;
    for (const path of flatArguments(call).map(literalOf)) {
      if (path === undefined) this.#isComputed = true;
      else this.#include(path, call.name === 'include' ? this.#directory : joinPath(this.#directory, '..'));
    }
  }

  #readProjectSetting(statement: Statement): void {
    const setting = settingOf(statement);
    const [owner] = statement.calls;
    const path = owner?.name === 'rootProject' ? ':' : literalOf(firstArgument(owner))?.replace(/^:?/, ':');
    const project = this.projects.get(path ?? '');
    if (project === undefined) this.#isComputed ||= setting?.name === 'projectDir';
    else if (setting?.name === 'projectDir') project.directory = joinPath(this.#directory, folderOf(setting.value));
    else if (setting?.name === 'name' || setting?.name === 'buildFileName')
      project[setting.name] = literalOf(setting.value);
  }

  #include(written: string, base: string): void {
    const segments = written.split(':').filter((segment) => segment !== '');
    for (let depth = 1; depth <= segments.length; depth++) {
      const path = `:${segments.slice(0, depth).join(':')}`;
      if (!this.projects.has(path)) this.projects.set(path, { directory: joinPath(base, ...segments.slice(0, depth)) });
    }
  }

  #includeFolders(candidates: readonly string[]): void {
    const known = new Set([...this.projects.values()].map(({ directory }) => directory));
    for (const folder of candidates) {
      if (known.has(folder) || !isInside(folder, this.#directory) || folder.split('/').includes('buildSrc')) continue;
      const namesake = this.projects.get(`:${fileNameOf(folder)}`);
      if (namesake !== undefined && !candidates.includes(namesake.directory)) namesake.directory = folder;
      else this.#include(folder.slice(this.#directory.length).replaceAll('/', ':'), this.#directory);
    }
  }
}

/** The relative path in `'a'`, `file('a')`, `new File(rootDir, 'a')` or `"$rootDir/a"`. */
export function folderOf(expression: Expression | undefined): string {
  if (expression?.kind === 'string') {
    const text = expression.parts.map((part) => (part.code === undefined ? part.text : '.')).join('');
    return text.replace(/^\//, '');
  }
  if (expression?.kind === 'sum') return joinPath(...expression.operands.map(folderOf));
  const call = callsOf(expression).findLast(({ arguments: all }) => all.length > 0);
  return call === undefined ? '' : folderOf(call.arguments.at(-1)?.value);
}
