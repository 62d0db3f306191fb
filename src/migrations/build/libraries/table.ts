import { matchesCoordinate } from '../../../project/coordinates.ts';
import type { Project } from '../../../project/project.ts';
import type { Library, Move } from '../../../tables/schemas/libraries.ts';
import { table } from '../../../tables/table.ts';
import { isOlder } from '../../../text/version.ts';
import { type Declared, versionOf } from '../declarations.ts';
import { holds } from './condition.ts';

export const libraries: () => Library[] = table('libraries');

/** The first of a library's rows that fits a declaration. */
export function moveFor(
  { moves = [] }: Library,
  { dependency, module, users }: Declared,
  project: Project,
): Move | undefined {
  return moves.find(({ match, below, when }) => {
    if (!matchesCoordinate(dependency, ...match)) return false;
    const version = versionOf(module, dependency);
    if (below !== undefined && version !== undefined && !isOlder(version, below)) return false;
    return when === undefined || users.some((user) => holds(when, user, project));
  });
}

/** Whether a row has already made a blocker of this declaration. */
export function isBlocked(declared: Declared, project: Project): boolean {
  return libraries().some((library) => moveFor(library, declared, project)?.report?.blocks === true);
}
