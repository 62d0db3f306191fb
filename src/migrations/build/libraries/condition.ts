import type { Dependency, Module } from '../../../project/module.ts';
import type { Project } from '../../../project/project.ts';
import type { Condition } from '../../../tables/schemas/libraries.ts';
import { isOlder } from '../../../text/version.ts';
import { matchesCoordinate } from '../../../project/coordinates.ts';
import { versionOf } from '../declarations.ts';

const CONFIGURATION = /\/resources\/.*\.(?:properties|ya?ml|xml)$/;

/** The cheap tests come first: only a module that passes them has its files read. */
export function holds(condition: Condition, module: Module, project: Project): boolean {
  return buildFits(condition, module, project) && filesFit(condition, module, project);
}

function buildFits(
  { has = [], below, lacks = [], excludesNot, bootBelow }: Condition,
  module: Module,
  project: Project,
): boolean {
  const before = project.original.module(module.id) ?? module;
  if (bootBelow !== undefined && !isOlder(before.boot?.version.value ?? bootBelow, bootBelow)) return false;
  const found = has.map(
    (patterns) => findOnClasspath(project, module, patterns) ?? findOnClasspath(project.original, before, patterns),
  );
  if (found.includes(undefined) || findOnClasspath(project, module, lacks) !== undefined) return false;
  if (below !== undefined && !isOlder((found[0] && versionOf(module, found[0])) ?? below, below)) return false;
  return (
    excludesNot === undefined ||
    !module.dependencies.some(({ exclusions }) =>
      exclusions.some((excluded) => matchesCoordinate(excluded, excludesNot)),
    )
  );
}

function filesFit({ imports, mentions, file }: Condition, module: Module, project: Project): boolean {
  const reachable = project.reachableFrom(module);
  const isReachable = ({ path }: { path: string }): boolean =>
    project.modulesOf(path).some(({ id }) => reachable.some((other) => other.id === id));
  const importsOne = (owner: Module, names: string[]): boolean =>
    project
      .sourcesOf(owner)
      .some((source) => (owner.id === module.id || !source.isTest) && source.importsFrom(...names));
  const mentionsOne = (words: string[]): boolean =>
    [...project.sourcesMentioning(...words), ...project.filesMatching(CONFIGURATION)].some(
      (candidate) => words.some((word) => candidate.text.includes(word)) && isReachable(candidate),
    );
  return (
    (file === undefined || project.filesMatching(new RegExp(file)).some(isReachable)) &&
    (imports === undefined || reachable.some((owner) => importsOne(owner, imports))) &&
    (mentions === undefined || mentionsOne(mentions))
  );
}

export function findOnClasspath(project: Project, module: Module, patterns: readonly string[]): Dependency | undefined {
  return project
    .classpathOf(module)
    .find((dependency) => dependency.scope !== 'processor' && matchesCoordinate(dependency, ...patterns));
}
