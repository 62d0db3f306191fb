import type { Dependency, Module } from '../../../project/module.ts';
import type { Project } from '../../../project/project.ts';
import type { Library } from '../../../tables/schemas/generated/api-changes.ts';
import { targets } from '../../../tables/targets.ts';
import { isOlder, lineOf } from '../../../text/version.ts';
import { versionOf } from '../../build/declarations.ts';
import { libraryOf } from '../../shared/api-changes.ts';

/** Whether the build that a file belongs to may still have an older release of the library that has this name. */
export function isHeldBack(project: Project, file: { readonly path: string }, name: string): boolean {
  const library = libraryOf(name);
  if (library === undefined) return false;
  const modules = project.modulesOf(file.path).flatMap((module) => project.reachableFrom(module));
  const areOlder = modules.flatMap((module) =>
    module.dependencies.flatMap((dependency) => {
      const target = targetOf(dependency, library);
      if (target === undefined) return [];
      const version = versionOf(module, dependency) ?? versionFromBom(module, dependency);
      return version === undefined ? [] : isOlder(version, lineOf(target));
    }),
  );
  return areOlder.includes(true) || (library.broughtBy !== undefined && areOlder.length === 0);
}

function versionFromBom(module: Module, { group }: Dependency): string | undefined {
  const isOfSpring = group.startsWith('org.springframework');
  return isOfSpring
    ? undefined
    : module.dependencies.find((bom) => bom.scope === 'bom' && bom.group === group)?.version?.value;
}

/** The version that a dependency has on the target, if it decides that of the library. */
function targetOf({ group, artifact, scope }: Dependency, library: Library): string | undefined {
  const { artifacts, version, broughtBy = {} } = library;
  if (Object.hasOwn(broughtBy, artifact)) return broughtBy[artifact];
  const isItsBom = scope === 'bom' && group === library.group && artifact.split('-')[0] === artifacts[0]?.split('-')[0];
  return artifacts.includes(artifact) || isItsBom ? version : undefined;
}

/** Whether the file was compiled against that Boot line's release of the library that has this name, or an older one. */
export function wasOnLine({ original }: Project, file: { readonly path: string }, name: string, line: string): boolean {
  const library = libraryOf(name);
  const modules = original.modulesOf(file.path);
  if (library === undefined || library.broughtBy !== undefined || modules.length === 0) return false;
  return modules.every((module) => {
    const isPinned = original
      .classpathOf(module)
      .some((it) => library.artifacts.includes(it.artifact) && versionOf(module, it) !== undefined);
    return !isPinned && !isOlder(line, lineOf(module.boot?.version.value ?? targets().boot));
  });
}
