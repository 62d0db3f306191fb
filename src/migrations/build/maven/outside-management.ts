import type { Rule } from '../../../engine/rule.ts';
import { bomThatBringsBoot } from '../../../project/maven/boot-version.ts';
import type { Declaration } from '../../../project/maven/declarations.ts';
import type { MavenModule } from '../../../project/maven/maven-module.ts';
import { isMaven } from '../../../project/maven/modules.ts';
import type { Project } from '../../../project/project.ts';
import { nameOf } from '../coordinates.ts';
import { isSameLibrary } from '../declarations.ts';
import { STARTER_PARENT } from '../guides.ts';

export const outsideManagement: Rule = {
  id: 'build/outside-management',
  reason: 'A parent or BOM from outside the repository may go on supplying the versions of Boot 2.',
  guide: STARTER_PARENT,
  apply(project, plan) {
    const sources = project.modules.filter(isMaven).flatMap((module) => outsideSources(module, project));
    for (const source of new Map(sources.map((found) => [found.element, found])).values()) {
      plan.report({
        severity: 'review',
        at: source,
        message: `\`${nameOf(source)}\` is not in this repository, and was left at its version. What it manages may still be made for Boot 2.`,
        fix: 'Move it to a release for Boot 3.5, or check with `mvn dependency:tree` that no Spring 5 or `javax` library remains.',
      });
    }
  },
};

function outsideSources({ id, model, boot, dependencies }: MavenModule, project: Project): Declaration[] {
  const before = project.original.module(id);
  const bom = before !== undefined && isMaven(before) ? bomThatBringsBoot(before.model) : undefined;
  const parent = boot === undefined || model.inheritsFromBoot ? undefined : model.outsideParent;
  return [
    ...(parent === undefined ? [] : [parent]),
    ...dependencies.filter((other) => bom !== undefined && isSameLibrary(other, bom)),
  ];
}
