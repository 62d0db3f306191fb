import type { Rule } from '../../engine/rule.ts';
import type { BuildProperty, Dependency, Module } from '../../project/module.ts';
import type { Project } from '../../project/project.ts';
import {
  cloudVersion,
  droppedProperty,
  droppedVersion,
  managedVersion,
  managedVersionsOf,
} from '../../tables/managed.ts';
import { targets } from '../../tables/targets.ts';
import { majorOf } from '../../text/version.ts';
import { nameOf } from './coordinates.ts';
import { constraintOn, type Declared, declarationsIn, updateDeclared } from './declarations.ts';
import { MANAGED_VERSIONS } from './guides.ts';
import { isBlocked } from './libraries/table.ts';
import { importsTrain } from './spring-cloud.ts';

const SPRING = /^org\.springframework(?:\.|$)/;

export const unmanagedVersions: Rule = {
  id: 'build/unmanaged-versions',
  reason:
    'Boot 3 no longer manages the version of these libraries, so the build has to name the one that Boot 2 gave them.',
  guide: MANAGED_VERSIONS,
  apply(project, plan) {
    for (const declared of declarationsIn(project).filter(lacksVersion)) {
      const { dependency, module } = declared;
      const version = chosenVersion(project, dependency);
      if (version !== undefined) {
        updateDeclared(plan, declared, (current, found) => current.changeDependency(found, { version }));
      } else if (!isBlocked(declared, project) && isCertainlyUnmanaged(dependency, module, project)) {
        plan.report({
          severity: 'blocker',
          at: dependency,
          message: `\`${nameOf(dependency)}\` has no version, and the BOMs for Spring Boot ${targets().boot} give it none.`,
          fix: 'Replace it with its successor, or name a version of it that supports Spring Boot 3.',
        });
      }
    }
  },
};

/** An old module is of no use beside the rest of its project at a new major version, and Spring's never are. */
function usableVersion(dependency: Dependency): string | undefined {
  const version = droppedVersion(dependency);
  const siblings = managedVersionsOf(dependency.group);
  const fits = siblings.length === 0 || siblings.some((sibling) => majorOf(sibling) === majorOf(version));
  return fits && !SPRING.test(dependency.group) ? version : undefined;
}

/** The build may have chosen another version through Boot 2's property for the library, which no longer has effect. */
function chosenVersion(project: Project, dependency: Dependency): string | undefined {
  const dropped = usableVersion(dependency);
  if (dropped === undefined) return undefined;
  const isFor = ({ name }: BuildProperty): boolean =>
    droppedProperty(name) === dropped &&
    name
      .replace(/\.version$/, '')
      .split('-')
      .every((word) => nameOf(dependency).includes(word));
  return project.modules.flatMap(({ properties }) => properties).find(isFor)?.value ?? dropped;
}

function lacksVersion({ dependency, module }: Declared): boolean {
  if (dependency.version !== undefined || dependency.isConstraint) return false;
  if (importsTrain(module) && cloudVersion(dependency) !== undefined) return false;
  return managedVersion(dependency) === undefined && constraintOn(module, dependency) === undefined;
}

/** A parent or BOM that Bootlift cannot read may manage anything, except the Spring modules that are gone. */
function isCertainlyUnmanaged(dependency: Dependency, module: Module, project: Project): boolean {
  if (dependency.group === 'org.springframework.boot' || droppedVersion(dependency) !== undefined) return true;
  if (project.allModules.some(({ name }) => name === dependency.artifact)) return false;
  const known = ['spring-boot-dependencies', 'spring-cloud-dependencies'];
  const hasOtherBom = module.dependencies.some(({ scope, artifact }) => scope === 'bom' && !known.includes(artifact));
  if (hasOtherBom) return false;
  // Outside Spring's groups it had no version before either, unless from a source that is not in sight.
  return SPRING.test(dependency.group) || (module.tool === 'maven' && module.boot?.via === 'parent');
}
