import type { Dependency, Module } from '../../../project/module.ts';
import type { Project } from '../../../project/project.ts';
import type { SourceFile } from '../../../project/source-file.ts';
import { isManaged } from '../../../tables/managed.ts';
import { isSameLibrary, versionOf } from '../../build/declarations.ts';
import { packageIn } from '../../shared/api-changes.ts';

const PLATFORM = /^(?:java|javax|jakarta|kotlin|org\.springframework)\./;
const SHARED_ROOT =
  /^(?:com|io)\.(?:github|gitee|google|alibaba|sun)\b|^(?:org\.(?:apache|eclipse|codehaus)|net\.sf)\b/;
const COMMON_WORD =
  /^(?:spring|boot|starter|core|commons?|apis?|web|client|server|utils?|java|test|data|security|servlet)$/;
const GENERATOR = /generat|codegen|wsdl|jaxb|xjc|proto/;

/**
 * The declared dependency that a type comes from, if the migration left it as it was. Packages are matched with
 * coordinates by their names, so there is none where one that has changed fits as well.
 */
export function unchangedLibraryOf(project: Project, source: SourceFile, type: string): Dependency | undefined {
  const packageName = packageIn(type);
  if (PLATFORM.test(type) || project.types.hasPackage(packageName)) return undefined;
  const modules = project.modulesOf(source.path).flatMap((module) => project.reachableFrom(module));
  const isNearOwn = sharedSegments(packageName, source.packageName) >= 2;
  if (isNearOwn && modules.some(({ plugins }) => plugins.some(({ id }) => GENERATOR.test(id)))) return undefined;

  const own = new Set(project.allModules.map(({ name }) => name));
  const candidates = modules.flatMap((module) =>
    module.dependencies
      .filter(({ isConstraint, artifact }) => !isConstraint && !own.has(artifact))
      .map((dependency) => ({ module, dependency, likeness: likenessOf(packageName, dependency) })),
  );
  const best = Math.max(1, ...candidates.map(({ likeness }) => likeness));
  const nearest = candidates.filter(({ likeness }) => likeness === best);
  return nearest.every(({ module, dependency }) => isUnchanged(project, module, dependency))
    ? nearest[0]?.dependency
    : undefined;
}

/** How much a package looks like one of that library's: 0 for not at all. */
export function likenessOf(packageName: string, { group, artifact }: Dependency): number {
  const shared = sharedSegments(packageName, group);
  const segments = packageName.split('.').slice(1, 4);
  const words = artifact.split('-').filter((word) => word.length > 2 && !COMMON_WORD.test(word));
  const named = words.filter((word) => segments.includes(word)).length;
  return named + (shared >= (SHARED_ROOT.test(group) ? 3 : 2) ? shared : 0);
}

function sharedSegments(a: string, b: string): number {
  const [left, right] = [a.split('.'), b.split('.')];
  const differing = left.findIndex((segment, index) => segment !== right[index]);
  return differing === -1 ? left.length : differing;
}

function isUnchanged({ original }: Project, module: Module, dependency: Dependency): boolean {
  const before = original.module(module.id);
  const old = before?.dependencies.find((other) => !other.isConstraint && isSameLibrary(other, dependency));
  const version = versionOf(module, dependency);
  if (before === undefined || old === undefined || old.classifier !== dependency.classifier) return false;
  // Without a version in sight, a BOM may have moved it.
  return version !== undefined && !isManaged(dependency) && version === versionOf(before, old);
}
