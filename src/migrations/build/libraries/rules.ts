import type { Plan, Rule } from '../../../engine/rule.ts';
import type { Project } from '../../../project/project.ts';
import type { Library, Move, Need } from '../../../tables/schemas/libraries.ts';
import { coordinateOf, nameOf, tableVersion } from '../coordinates.ts';
import { type Declared, declarationsIn } from '../declarations.ts';
import { findOnClasspath, holds } from './condition.ts';
import { applyMove } from './move.ts';
import { libraries, moveFor } from './table.ts';

/** A rule for each entry of `rules/libraries.json`, so that each has its own reason and can be skipped alone. */
export const libraryRules: readonly Rule[] = libraries().map((library) => ({
  id: `build/${library.id}`,
  reason: library.reason,
  guide: library.guide,
  apply(project, plan) {
    moveDependencies(library, project, plan);
    for (const need of library.needs ?? []) plan.afterwards((moved, next) => addWhereNeeded(need, moved, next));
  },
}));

function moveDependencies(library: Library, project: Project, plan: Plan): void {
  for (const declared of declarationsIn(project)) {
    const move = moveFor(library, declared, project);
    if (move === undefined) continue;
    const isMoved = applyMove(plan, library, move, declared);
    if (isMoved || (move.to === undefined && move.version === undefined)) report(move, declared, project, plan);
  }
}

function report(move: Move, { dependency, users }: Declared, project: Project, plan: Plan): void {
  // An entry of dependency management harms nobody until a module uses it.
  if (move.report === undefined || (dependency.isConstraint && dependency.scope !== 'bom')) return;
  const { message, fix, blocks } = move.report;
  const dependents = project.modules.filter((module) =>
    project.reachableFrom(module).some(({ id }) => users.some((user) => user.id === id)),
  );
  const isBlocker =
    blocks === true || (blocks !== undefined && dependents.some((module) => holds(blocks, module, project)));
  plan.report({
    severity: isBlocker ? 'blocker' : 'review',
    at: dependency,
    message: `\`${nameOf(dependency)}\` ${message}`,
    fix,
  });
}

function addWhereNeeded({ add, version, classifier, scope, when }: Need, project: Project, plan: Plan): void {
  const condition = { ...when, lacks: [add, ...(when.lacks ?? [])] };
  const needy = project.modules.filter((module) => !module.isAggregator && holds(condition, module, project));
  // Libraries first: what they get also reaches the modules that depend on them.
  for (const module of needy.sort((a, b) => project.reachableFrom(a).length - project.reachableFrom(b).length)) {
    plan.updateBuild(module, (current, now) =>
      findOnClasspath(now, current, [add]) === undefined
        ? current.addDependency({ ...coordinateOf(add), version: tableVersion(version), classifier, scope })
        : [],
    );
  }
}
