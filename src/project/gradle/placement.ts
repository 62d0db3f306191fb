import type { Block, Script, Statement } from '../../syntax/gradle/script.ts';
import { append, command, insertAfter, insertBefore, nested, quoted } from '../../syntax/gradle/writing.ts';
import type { Edit } from '../../text/edit.ts';
import { pluginRequestOf } from './plugin-request.ts';
import type { GradleProject } from './project.ts';

/** Where new code for one project goes. */
export interface Home {
  readonly script: Script;
  /** Its build file, or its `project(':a') { }` in a parent's. None when that block is still to be written. */
  readonly block: Block | undefined;
  append(code: string): Edit;
}

export function homeOf(project: GradleProject): Home | undefined {
  const { script, layout } = project;
  if (script === undefined) return undefined;
  const own = project.directives.find(
    (directive) =>
      directive.script === script &&
      directive.statement.calls[0]?.name === 'project' &&
      directive.statement.calls[0].block,
  );
  const block = layout.script === undefined ? own?.statement.calls[0]?.block : script.root;
  const wrapped = (code: string): string => nested(`project(${quoted(script, layout.path)})`, code);
  return {
    script,
    block,
    append: (code) => (block ? append(script, block, code) : append(script, script.root, wrapped(code))),
  };
}

/** The last `name { }` directly in a block. */
export function blockStatement(block: Block | undefined, name: string): Statement | undefined {
  return block?.statements.findLast(({ calls }) => calls.length === 1 && calls[0]?.name === name && calls[0].block);
}

export function childBlock(block: Block | undefined, name: string): Block | undefined {
  return blockStatement(block, name)?.calls[0]?.block;
}

export function applyPluginCode(script: Script, id: string): string {
  return command(script, 'apply', `plugin${script.dialect === 'groovy' ? ':' : ' ='} ${quoted(script, id)}`);
}

/** `id 'x'`, spelled as the other requests of a `plugins { }` block are. */
export function pluginRequestCode(script: Script, block: Block | undefined, id: string): string {
  const hasParentheses = block?.statements.some(({ calls: [call] }) => call?.name === 'id' && call.parentheses);
  return hasParentheses ? `id(${quoted(script, id)})` : command(script, 'id', quoted(script, id));
}

/** Applies one of Gradle's own plugins, next to the others that the project applies. */
export function applyCorePlugin(project: GradleProject, id: string): Edit[] {
  const home = homeOf(project);
  if (home === undefined || project.applies(id)) return [];
  const { script, block } = home;
  const plugins = childBlock(block, 'plugins');
  if (plugins !== undefined) return [append(script, plugins, pluginRequestCode(script, plugins, id))];
  const first = firstAfterPreamble(block);
  // Kotlin has accessors such as `api` only for the plugins of a `plugins { }` block.
  if (script.dialect === 'kotlin' && block === script.root && first !== undefined) {
    return [insertBefore(script, first, `${nested('plugins', pluginRequestCode(script, undefined, id))}\n`)];
  }
  const lastApplied = block?.statements.findLast((statement) => pluginRequestOf(statement) !== undefined);
  if (lastApplied !== undefined) return [insertAfter(script, lastApplied, applyPluginCode(script, id))];
  const code = applyPluginCode(script, id);
  return [first ? insertBefore(script, first, `${code}\n`) : home.append(code)];
}

/** The first statement that a `plugins { }` block must come before. */
function firstAfterPreamble(block: Block | undefined): Statement | undefined {
  return block?.statements.find(({ calls }) => !/^(?:import|buildscript|package)$/.test(calls[0]?.name ?? 'import'));
}
