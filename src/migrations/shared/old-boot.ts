import type { Module } from '../../project/module.ts';
import type { Project } from '../../project/project.ts';
import { compareVersions } from '../../text/version.ts';

const LAST_BOOT_2 = '2.7';

/**
 * The Boot version that a module or a file had before migration. Where it has none of its own, such as for a
 * Compose file above the modules, that is the oldest in the repository.
 */
export function oldBootOf(project: Project, target: Module | { readonly path: string }): string {
  const owners = 'id' in target ? [target] : project.modulesOf(target.path);
  const oldestOf = (modules: readonly Module[]): string | undefined =>
    modules.flatMap(({ id }) => project.original.module(id)?.boot?.version.value ?? []).sort(compareVersions)[0];
  return oldestOf(owners) ?? oldestOf(project.modules) ?? LAST_BOOT_2;
}
