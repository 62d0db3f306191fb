import { homeOf } from '../../../../project/gradle/placement.ts';
import type { GradleProject } from '../../../../project/gradle/project.ts';
import { sourceOf } from '../../../../syntax/gradle/queries.ts';
import type { Script, Statement } from '../../../../syntax/gradle/script.ts';
import { insertAfter, nested, quoted } from '../../../../syntax/gradle/writing.ts';
import type { Edit } from '../../../../text/edit.ts';

/** A project property that switches a part of the build on. */
export interface Gate {
  readonly property: string;
  readonly comment: string;
}

export const NATIVE_PLUGIN = 'org.graalvm.buildtools.native';

export const NATIVE_GATE: Gate = {
  property: 'native',
  comment: 'Only for native images (-Pnative), so that the ordinary jar, tests and image stay as they are.',
};

/** Whether a statement is in `if (project.hasProperty('…')) { }`. */
export function isBehind(gate: Gate, script: Script, { scope }: Statement): boolean {
  return scope.some(
    ({ name, parentheses }) => name === 'if' && parentheses && isCondition(gate, sourceOf(script, parentheses)),
  );
}

/** Adds code to a project's block for a gate, and writes that block if need be. */
export function addBehind(gate: Gate, project: GradleProject, code: (script: Script) => string): Edit[] {
  const home = homeOf(project);
  if (home === undefined) return [];
  const { script } = home;
  const existing = home.block?.statements
    .flatMap(({ calls: [call] }) => (call?.name === 'if' ? call : []))
    .find(({ parentheses }) => parentheses && isCondition(gate, sourceOf(script, parentheses)));
  const last = existing?.block?.statements.at(-1);
  if (last !== undefined) return [insertAfter(script, last, code(script), true)];
  const condition = `if (project.hasProperty(${quoted(script, gate.property)}))`;
  return [home.append(`// ${gate.comment}\n${nested(condition, code(script))}`)];
}

function isCondition({ property }: Gate, source: string): boolean {
  return new RegExp(`^\\(\\s*(?:project\\.)?hasProperty\\(['"]${property}['"]\\)\\s*\\)$`).test(source);
}
