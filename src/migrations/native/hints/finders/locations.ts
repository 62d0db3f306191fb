import { joinPath } from '../../../../text/paths.ts';
import type { Cause } from '../../registrar/need.ts';
import { matchesPattern, matchingResources } from '../resource-patterns.ts';
import type { Survey } from '../survey.ts';
import { nativeLibraries } from '../tables.ts';
import { UNKNOWN } from '../trace/strings.ts';

export const CLASSPATH_PREFIX = /^(?:optional:)?classpath\*?:/;
const OTHER_SCHEME = /^(?:optional:)?[a-z][a-z\d+.-]*:/i;

/**
 * Asks for the resource, the folder or the Ant pattern at a classpath location. A location that is only partly known
 * counts when it has a fixed start and fits some of the project's files. Says whether the location was clear.
 */
export function hintLocation(survey: Survey, location: string, cause: Cause): boolean {
  const path = location.trim().replace(CLASSPATH_PREFIX, '');
  if (path === location.trim() && OTHER_SCHEME.test(path)) return true;
  const classpath = survey.classpathAt(cause.at);
  const name = joinPath('/', path)
    .slice(1)
    .replace(new RegExp(`(?:\\*\\*/|[*?${UNKNOWN}])+`, 'g'), '*');
  if (/^[*/]*$/.test(name)) return !path.includes(UNKNOWN);

  const isFolder =
    !classpath.resources().has(name) &&
    !name.includes('*') &&
    (path.endsWith('/') || matchingResources(classpath, `${name}/*`).length > 0);
  const pattern = isFolder ? `${name}/*` : name;
  if (nativeLibraries().coveredByBoot.some((covered) => matchesPattern(covered, pattern))) return true;
  if (path.includes(UNKNOWN) && (name.startsWith('*') || matchingResources(classpath, pattern).length === 0))
    return false;
  survey.need({ kind: 'resource', pattern }, cause);
  return true;
}

/** Asks for a bundle with all its translations. Says whether its name was clear. */
export function hintBundle(survey: Survey, basename: string, cause: Cause): boolean {
  const path = basename.trim().replace(CLASSPATH_PREFIX, '').replace(/^\//, '');
  if (path.includes(UNKNOWN))
    return path !== UNKNOWN && hintLocation(survey, `${path.replaceAll('.', '/')}*.properties`, cause);
  if (path !== '' && !OTHER_SCHEME.test(path)) survey.need({ kind: 'bundle', name: path.replaceAll('/', '.') }, cause);
  return true;
}
