import type { Plan } from '../../../engine/rule.ts';

export const COMMUNITY_PACKAGE = 'org.hibernate.community.dialect';

const MODULE = { group: 'org.hibernate.orm', artifact: 'hibernate-community-dialects' };

/** Puts the dialects that left Hibernate's core on the classpath of a file. */
export function addCommunityDialects(plan: Plan, { path }: { readonly path: string }): void {
  plan.updateBuild({ path }, (module, project) =>
    project.findDependency(module, `*:${MODULE.artifact}`) ? [] : module.addDependency(MODULE),
  );
}
