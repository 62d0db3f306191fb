import type { Rule } from '../../engine/rule.ts';
import { matchesCoordinate } from '../../project/coordinates.ts';
import type { Dependency, Module } from '../../project/module.ts';
import type { Project } from '../../project/project.ts';
import { groupBy } from '../../text/group-by.ts';

const STARTERS = [
  '*:*spring-boot*starter*',
  '*:*-boot-starter*',
  '*:*spring-boot-autoconfigure',
  '*:spring-cloud-starter*',
];
const FOLLOWS_BOOT = ['org.springframework.boot:*', 'org.springframework.cloud:*', '*:*boot3*', '*:*boot-3*'];

export const oldStarters: Rule = {
  id: 'config/old-starters',
  reason: 'A starter built for Boot 2 may register itself only in `spring.factories`, which Boot 3 no longer reads.',
  guide: 'https://github.com/spring-projects/spring-boot/wiki/Spring-Boot-3.0-Migration-Guide#auto-configuration-files',
  apply(project, plan) {
    const unchanged = project.modules.flatMap((module) =>
      module.dependencies.filter(
        (dependency) => isForeignStarter(project, dependency) && isUnchanged(project, module, dependency),
      ),
    );
    for (const [coordinate, [dependency]] of groupBy(unchanged, ({ group, artifact }) => `${group}:${artifact}`)) {
      plan.report({
        severity: 'review',
        at: dependency,
        message: `\`${coordinate}\` is still at ${dependency.version?.value}, the version chosen for Boot 2. If it does not support Boot 3, its beans are missing with no error.`,
        fix: 'Move to a release for Boot 3: its jar has a file `META-INF/spring/*.AutoConfiguration.imports`.',
      });
    }
  },
};

function isForeignStarter(project: Project, dependency: Dependency): boolean {
  if (!matchesCoordinate(dependency, ...STARTERS) || matchesCoordinate(dependency, ...FOLLOWS_BOOT)) return false;
  return !project.allModules.some(({ name }) => name === dependency.artifact);
}

function isUnchanged(project: Project, module: Module, { group, artifact, version }: Dependency): boolean {
  const before = project.original.module(module.id)?.dependencies ?? [];
  return (
    version?.value !== undefined &&
    before.some((old) => old.group === group && old.artifact === artifact && old.version?.value === version.value)
  );
}
