import {
  callsOf,
  firstArgument,
  flatArguments,
  literalOf,
  namedArgument,
  namesOf,
} from '../../syntax/gradle/queries.ts';
import { readScript } from '../../syntax/gradle/read.ts';
import type { Call, Expression, Script, Statement } from '../../syntax/gradle/script.ts';
import { joinPath } from '../../text/paths.ts';
import type { Files } from '../files.ts';
import type { BuildLayout, ProjectLayout } from './layout.ts';
import { pluginRequestOf } from './plugin-request.ts';
import { folderOf } from './settings.ts';

/** A statement that configures a project, wherever it is written. */
export interface Directive {
  readonly script: Script;
  readonly statement: Statement;
  /** The names of the blocks that it is in, from the project down, without conditions. */
  readonly blocks: readonly string[];
  /** The project whose build file holds it, or applies the script or the convention plugin that does. */
  readonly origin: ProjectLayout;
  /** Every project that it configures. */
  readonly targets: readonly ProjectLayout[];
}

const CONDITIONS = new Set(['if', 'else', 'try', 'when', 'afterEvaluate', 'project', 'rootProject', 'it']);

/** For each project, what its own script, `subprojects { }` and the like, applied scripts and convention plugins say. */
export function collectDirectives(
  files: Files,
  layout: BuildLayout,
  conventions: ReadonlyMap<string, Script>,
): Map<ProjectLayout, Directive[]> {
  const collected = new Map(layout.projects.map((project): [ProjectLayout, Directive[]] => [project, []]));
  const visit = (script: Script, origin: ProjectLayout, initial: readonly ProjectLayout[], trail: Script[]): void => {
    if (trail.includes(script)) return;
    const selections = new Map<Statement | undefined, { targets: readonly ProjectLayout[]; depth: number }>();
    for (const statement of script.statements) {
      const { targets, depth } = selections.get(statement.parent) ?? { targets: initial, depth: 0 };
      const selected = selectedBy(statement, origin, layout.projects);
      const inner = selected && { targets: selected, depth: statement.scope.length + selectorLength(statement) };
      selections.set(statement, inner ?? { targets, depth });
      const blocks = blockNames(statement.scope.slice(depth));
      const directive = { script, statement, blocks, origin, targets: selected ?? targets };
      for (const target of directive.targets) collected.get(target)?.push(directive);
      const request = pluginRequestOf(statement);
      const applied = request?.isApplied
        ? conventions.get(request.id ?? '')
        : appliedScript(files, statement, [origin.directory, layout.directory]);
      if (applied !== undefined) visit(applied, origin, targets, [...trail, script]);
    }
  };
  for (const project of layout.projects) if (project.script) visit(project.script, project, [project], []);
  return collected;
}

export function isBelow(project: ProjectLayout, ancestor: ProjectLayout): boolean {
  return project !== ancestor && (ancestor.path === ':' || project.path.startsWith(`${ancestor.path}:`));
}

function blockNames(scope: readonly Call[]): string[] {
  return namesOf(scope).filter((name) => !CONDITIONS.has(name));
}

/** The number of calls in `subprojects.each { }` that choose projects. */
function selectorLength({ calls }: Statement): number {
  const last = calls.findLastIndex(({ name }) => /^(?:each|forEach|findAll|filter)$/.test(name));
  return Math.max(last, 0) + 1;
}

function selectedBy(
  { calls }: Statement,
  origin: ProjectLayout,
  projects: readonly ProjectLayout[],
): readonly ProjectLayout[] | undefined {
  const [first] = calls;
  if (first === undefined || !calls.some(({ block }) => block !== undefined)) return undefined;
  const below = projects.filter((project) => isBelow(project, origin));
  const named = (written: Expression | undefined): ProjectLayout[] => {
    const path = literalOf(written)?.replace(/^(?!:)/, origin.path === ':' ? ':' : `${origin.path}:`);
    return projects.filter((project) => project.path === path);
  };
  if (first.name === 'subprojects') return below;
  if (first.name === 'allprojects') return [origin, ...below];
  if (first.name === 'project' && first.arguments.length > 0) return named(firstArgument(first));
  if (first.name !== 'configure' || first.arguments.length === 0) return undefined;
  // A filter is not evaluated, so it is taken to let every project through.
  const chosen = flatArguments(first).flatMap((argument) => {
    const [call] = callsOf(argument);
    if (call?.name === 'project') return named(firstArgument(call));
    if (call?.name === 'rootProject') return projects.slice(0, 1);
    return call?.name === 'allprojects' ? [origin, ...below] : below;
  });
  return [...new Set(chosen)];
}

function appliedScript(files: Files, statement: Statement, directories: readonly string[]): Script | undefined {
  const last = statement.calls.at(-1);
  const isFrom = last?.name === 'from' && statement.scope.at(-1)?.name === 'apply';
  const source = last?.name === 'apply' ? namedArgument(last.arguments, 'from')?.value : undefined;
  const path = folderOf(isFrom ? firstArgument(last) : source);
  if (!/\.gradle(?:\.kts)?$/.test(path)) return undefined;
  const [file] = directories.flatMap((directory) => files.get(joinPath(directory, path)) ?? []);
  return file && readScript(file);
}
