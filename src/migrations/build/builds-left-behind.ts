import type { Rule } from '../../engine/rule.ts';
import { bootMajorOf, hasHiddenBoot } from '../../engine/scope.ts';
import type { BootDeclaration, Module } from '../../project/module.ts';
import { targets } from '../../tables/targets.ts';
import { MIGRATION_GUIDE } from './guides.ts';

const HIDDEN_BY = {
  parent: 'a parent POM that is not in this repository',
  bom: 'a BOM or a property that is not in this repository',
  plugin: 'a plugin version that is not defined in this repository',
  dependency: 'a property that is not defined in this repository',
} as const;

export const buildsLeftBehind: Rule = {
  id: 'build/left-behind',
  reason: 'A build can be migrated only when it is on Boot 2 and the repository itself says so.',
  guide: MIGRATION_GUIDE,
  apply(project, plan) {
    for (const { via, version } of declarationsOf(project.allModules.filter(hasHiddenBoot))) {
      plan.report({
        severity: 'blocker',
        at: version,
        message: `The Spring Boot version comes from ${HIDDEN_BY[via]}, so this build was not migrated.`,
        fix: `Import \`spring-boot-dependencies\` here at the version that the build uses today, and migrate again. Whatever supplies the version now has to move to Boot ${targets().boot} as well.`,
      });
    }
    for (const { version } of declarationsOf(project.allModules.filter((module) => bootMajorOf(module) === 1))) {
      plan.report({
        severity: 'review',
        at: version,
        message: `This build is on Spring Boot ${version.value}, and was not migrated: Bootlift starts from Boot 2.`,
        fix: 'Upgrade it to Boot 2, and migrate again.',
      });
    }
  },
};

/** Once each, however many modules inherit it. */
function declarationsOf(modules: readonly Module[]): BootDeclaration[] {
  const declarations = modules.flatMap(({ boot }) => boot ?? []);
  return [...new Map(declarations.map((boot) => [`${boot.version.path}:${boot.version.start}`, boot])).values()];
}
