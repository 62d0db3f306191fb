import { isMaven } from '../project/maven/modules.ts';
import type { Module } from '../project/module.ts';
import type { Project } from '../project/project.ts';
import { majorOf } from '../text/version.ts';

/** One place to run Maven or Gradle. Folders are from the top of the repository. */
export interface Build {
  readonly tool: 'maven' | 'gradle';
  readonly directory: string;
  readonly modules: readonly string[];
  readonly applications: readonly string[];
  /** The ids of the Maven profiles that are active by default. */
  readonly defaultProfiles: readonly string[];
  readonly hasTests: boolean;
  readonly isOnBoot2: boolean;
}

export function buildsOf(project: Project): Build[] {
  const roots = new Map(project.modules.map((module) => [`${module.tool} ${module.rootDirectory}`, module]));
  return [...roots.values()].map((root) => buildAround(root, project));
}

function buildAround({ tool, rootDirectory }: Module, project: Project): Build {
  const modules = project.allModules.filter((module) => module.tool === tool && module.rootDirectory === rootDirectory);
  const applications = modules.filter((module) => project.applicationsOf(module).length > 0);
  const sources = modules.flatMap((module) => project.sourcesOf(module));
  const defaultProfiles = modules
    .filter(isMaven)
    .flatMap(({ model }) => model.pom.profiles)
    .filter((profile) => profile.textOf('activation', 'activeByDefault') === 'true')
    .flatMap((profile) => profile.textOf('id') ?? []);
  return {
    tool,
    directory: rootDirectory,
    modules: modules.map(({ directory }) => directory),
    applications: applications.map(({ directory }) => directory),
    defaultProfiles: [...new Set(defaultProfiles)],
    hasTests: sources.some((source) => source.isTest && /^\s*@(?:Parameterized)?Test\b/m.test(source.text)),
    isOnBoot2: applications.some(({ boot }) => majorOf(boot?.version.value) === 2),
  };
}
