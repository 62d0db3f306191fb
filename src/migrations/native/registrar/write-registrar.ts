import type { Plan, Where } from '../../../engine/rule.ts';
import type { Project } from '../../../project/project.ts';
import { listRegistrar } from './factories.ts';
import { type Entry, targetOf } from './need.ts';
import { originOf } from './origin.ts';
import type { Placement } from './placement.ts';
import { renderRegistrar } from './render.ts';

/** Writes a registrar and lists it for AOT processing. */
export function writeRegistrar(
  project: Project,
  plan: Plan,
  placement: Placement,
  description: readonly string[],
  entries: readonly Entry[],
): void {
  plan.writeFile(placement.path, renderRegistrar(project, placement, description, entries));
  listRegistrar(project, plan, placement.module, placement.qualifiedName);
}

/** Puts a hint into the report: at the code that needs it, unless that code is going away. */
export function reportHint(project: Project, plan: Plan, { need, at, action }: Entry, shownAt: Where = at): void {
  const reason = `\`${originOf(project, at).replaceAll('`', '')}\` ${action}`;
  plan.hint({ kind: need.kind, target: targetOf(need), at: shownAt, reason });
}
