import type { Project } from './project.ts';

/** Makes `compute` run once for each version of a project. */
export function oncePerProject<Value>(compute: (project: Project) => Value): (project: Project) => Value {
  const values = new WeakMap<Project, { value: Value }>();
  return (project) => {
    const entry = values.get(project) ?? { value: compute(project) };
    values.set(project, entry);
    return entry.value;
  };
}
