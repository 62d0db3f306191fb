import { oncePer } from '../text/once-per.ts';
import type { Project } from './project.ts';

/** Makes `compute` run once for each version of a project. */
export function oncePerProject<Value>(compute: (project: Project) => Value): (project: Project) => Value {
  return oncePer(compute);
}
