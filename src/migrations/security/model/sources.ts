import type { Project } from '../../../project/project.ts';
import type { SourceFile } from '../../../project/source-file.ts';
import { isOlder } from '../../../text/version.ts';
import { oldBootOf } from '../../shared/old-boot.ts';

/** Makes `compute` run once for each version of the project. */
export function oncePerProject<Value>(compute: (project: Project) => Value): (project: Project) => Value {
  const values = new WeakMap<Project, { value: Value }>();
  return (project) => {
    const entry = values.get(project) ?? { value: compute(project) };
    values.set(project, entry);
    return entry.value;
  };
}

/** The files that may configure Spring Security. */
export const securitySources: (project: Project) => readonly SourceFile[] = oncePerProject((project) =>
  project.sourcesMentioning('org.springframework.security.config'),
);

/** Whether two files can be in one application: some module has both on its classpath. */
export function canMeet(project: Project, a: { readonly path: string }, b: { readonly path: string }): boolean {
  const companions = companionsOf(project);
  const others = project.modulesOf(b.path);
  return project.modulesOf(a.path).some((module) => others.some(({ id }) => companions.get(module.id)?.has(id)));
}

/** The main sources that mention one of these words and can be in one application with a file; that file too. */
export function sourcesAround(project: Project, at: { readonly path: string }, ...words: string[]): SourceFile[] {
  return project
    .sourcesMentioning(...words)
    .filter((source) => source.path === at.path || (!source.isTest && canMeet(project, at, source)));
}

/** Whether a file was built on a Boot before this one. */
export function wasOlderThan(project: Project, at: { readonly path: string }, version: string): boolean {
  return isOlder(oldBootOf(project, at), version);
}

const companionsOf = oncePerProject((project) => {
  const companions = new Map(project.allModules.map(({ id }) => [id, new Set([id])]));
  for (const module of project.modules) {
    const together = project.reachableFrom(module);
    for (const { id } of together) for (const other of together) companions.get(id)?.add(other.id);
  }
  return companions;
});
