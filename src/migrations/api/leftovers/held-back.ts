import type { Project } from '../../../project/project.ts';
import { isOlder } from '../../../text/version.ts';
import { libraryOf } from '../../shared/api-changes.ts';

/** Whether the build that a file belongs to still pins an older release of the library that has this name. */
export function isHeldBack(project: Project, file: { readonly path: string }, name: string): boolean {
  const library = libraryOf(name);
  if (library === undefined) return false;
  const targetLine = library.version.split('.').slice(0, 2).join('.');
  return project
    .modulesOf(file.path)
    .flatMap((module) => project.classpathOf(module))
    .some(({ group, version }) => group === library.group && version?.value && isOlder(version.value, targetLine));
}
