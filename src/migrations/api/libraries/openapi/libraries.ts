import type { Plan } from '../../../../engine/rule.ts';
import { matchesCoordinate } from '../../../../project/coordinates.ts';
import type { Dependency, Module } from '../../../../project/module.ts';
import type { Project } from '../../../../project/project.ts';
import type { OpenApiLibraries } from '../../../../tables/schemas/openapi-libraries.ts';
import { table } from '../../../../tables/table.ts';
import { coordinateOf } from '../../../build/coordinates.ts';

export const openApi: () => OpenApiLibraries = table('openapi-libraries');

type Moves = Readonly<Record<string, string>>;

export function declaredAmong(modules: readonly Module[], moves: Moves): Dependency[] {
  return modules.flatMap(({ dependencies }) =>
    dependencies.filter((dependency) => matchesCoordinate(dependency, ...Object.keys(moves))),
  );
}

/** Replaces libraries by their successors, and drops one whose successor another brings along. */
export function moveLibraries(project: Project, plan: Plan, moves: Moves): void {
  const modules = project.modules.filter((module) => declaredAmong([module], moves).length > 0);
  // Dropping comes first, so that a version property that several shared is left to the one that stays.
  const steps: ((module: Module, current: Project) => ReturnType<Module['removeDependency']>)[] = [
    (module) => removal(module, needless(module, moves)),
    (module, current) => removal(module, unusedConstraint(module, current, moves)),
    (module, current) => {
      const [dependency] = declaredAmong([module], moves);
      if (dependency === undefined) return [];
      const successor = coordinateOf(forWebStack(successorOf(dependency, moves), current));
      return module.changeDependency(dependency, {
        ...successor,
        version: dependency.version && openApi().versions[successor.group],
      });
    },
  ];
  for (const step of steps) {
    for (const module of modules) for (const _ of declaredAmong([module], moves)) plan.updateBuild(module, step);
  }
  for (const module of modules) for (const _ of declaredAmong([module], moves)) plan.updateBuild(module, pinUnmanaged);
}

function removal(module: Module, dependency: Dependency | undefined): ReturnType<Module['removeDependency']> {
  return dependency === undefined ? [] : module.removeDependency(dependency);
}

function needless(module: Module, moves: Moves): Dependency | undefined {
  const declared = declaredAmong([module], moves).filter(({ isConstraint }) => !isConstraint);
  return declared.findLast((dependency) =>
    declared.some(
      (other) =>
        other !== dependency &&
        other.path === dependency.path &&
        other.profile === dependency.profile &&
        (other.scope === 'compile' || other.scope === dependency.scope) &&
        brings(successorOf(other, moves), successorOf(dependency, moves)),
    ),
  );
}

function unusedConstraint(module: Module, project: Project, moves: Moves): Dependency | undefined {
  const used = declaredAmong(project.modules, moves).filter(({ isConstraint }) => !isConstraint);
  return declaredAmong([module], moves).find(
    ({ isConstraint, artifact }) => isConstraint && !used.some((dependency) => dependency.artifact === artifact),
  );
}

// A BOM of the old library gave the version before.
function pinUnmanaged(module: Module): ReturnType<Module['changeDependency']> {
  const unpinned = module.dependencies.find(
    ({ group, artifact, version }) =>
      version === undefined &&
      /^(?:springdoc-openapi-starter|swagger-.*-jakarta)/.test(artifact) &&
      !module.dependencies.some(
        (other) => other.version !== undefined && other.group === group && other.artifact === artifact,
      ),
  );
  return unpinned === undefined
    ? []
    : module.changeDependency(unpinned, { version: openApi().versions[unpinned.group] });
}

function brings(library: string | undefined, other: string): boolean {
  return library !== undefined && (library === other || brings(openApi().includes[library], other));
}

function successorOf(dependency: Dependency, moves: Moves): string {
  return Object.entries(moves).find(([pattern]) => matchesCoordinate(dependency, pattern))?.[1] ?? '';
}

// Springfox had one starter for both stacks.
function forWebStack(library: string, project: Project): string {
  const uses = (...patterns: string[]): boolean =>
    project.modules.some((module) => project.findDependency(module, ...patterns));
  return uses('*:spring-boot-starter-webflux') && !uses('*:spring-boot-starter-web')
    ? library.replace('webmvc', 'webflux')
    : library;
}
