import { type Configuration, classpathConfigurationOf } from '../../project/config/configuration.ts';
import type { Module } from '../../project/module.ts';
import { oncePerProject } from '../../project/once-per-project.ts';
import type { Project } from '../../project/project.ts';
import type { SourceFile } from '../../project/source-file.ts';
import type { TextFile } from '../../text/text-file.ts';
import { isOlder } from '../../text/version.ts';
import { oldBootOf } from './old-boot.ts';

const RESOURCE = /(?:^|\/)src\/[^/]+\/resources\//;

export function isResource({ path }: TextFile): boolean {
  return RESOURCE.test(path);
}

export const applicationModulesOf: (project: Project) => readonly Module[] = oncePerProject((project) =>
  project.modules.filter((module) => project.applicationsOf(module).length > 0),
);

/** A module that runs, together with the modules of the repository on its classpath. */
export class Application {
  readonly module: Module;
  readonly configuration: Configuration;
  readonly #project: Project;
  readonly #modules: readonly Module[];

  constructor(project: Project, module: Module) {
    this.module = module;
    this.configuration = classpathConfigurationOf(project, module);
    this.#project = project;
    this.#modules = project.reachableFrom(module);
  }

  /** The modules that hold an application class, or all that hold code when the repository has none. */
  static readonly all: (project: Project) => readonly Application[] = oncePerProject((project) => {
    const withClass = applicationModulesOf(project);
    const modules = withClass.length > 0 ? withClass : project.modules.filter(({ isAggregator }) => !isAggregator);
    return modules.map((module) => new Application(project, module));
  });

  /** Whether it was on a Boot older than this one before migration. */
  predates(boot: string): boolean {
    return isOlder(oldBootOf(this.#project, this.module), boot);
  }

  /** Patterns are `group:artifact` with `*`. */
  dependsOn(...patterns: string[]): boolean {
    return this.#project.findDependency(this.module, ...patterns) !== undefined;
  }

  sourcesMentioning(...words: string[]): SourceFile[] {
    return this.#modules
      .flatMap((module) => this.#project.sourcesOf(module))
      .filter((source) => source.mentions(...words));
  }

  /** Main and test. */
  resources(pattern: RegExp): TextFile[] {
    const isOwn = ({ path }: TextFile): boolean =>
      this.#project.modulesOf(path).some((owner) => this.#modules.includes(owner));
    return this.#project.filesMatching(pattern).filter((file) => isResource(file) && isOwn(file));
  }
}
