import type { Plan } from '../../../engine/rule.ts';
import type { Project } from '../../../project/project.ts';
import { listRegistrar } from './factories.ts';
import { type Entry, targetOf } from './need.ts';
import { originOf } from './origin.ts';
import type { Placement } from './placement.ts';
import { renderRegistrar } from './render.ts';

/** Writes a registrar, lists it for AOT processing, and puts its hints into the report. */
export function writeRegistrar(
  project: Project,
  plan: Plan,
  placement: Placement,
  description: readonly string[],
  entries: readonly Entry[],
): void {
  plan.writeFile(placement.path, renderRegistrar(project, placement, description, entries));
  listRegistrar(project, plan, placement.module, placement.qualifiedName);
  for (const { need, at, action } of entries) {
    const reason = `\`${originOf(project, at).replaceAll('`', '')}\` ${action}`;
    plan.hint({ kind: need.kind, target: targetOf(need), at, reason });
  }
}
