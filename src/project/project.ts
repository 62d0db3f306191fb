import type { TypeDeclaration } from '../syntax/outline.ts';
import type { TextFile } from '../text/text-file.ts';
import type { Files } from './files.ts';
import type { Dependency, Module } from './module.ts';
import type { SourceFile } from './source-file.ts';

/** CONTRACT: becomes a class with these members. */
export interface Project {
  /** The whole repository. */
  readonly files: Files;
  /** The project before any rule ran: ask it for the old Boot version and the old dependencies. */
  readonly original: Project;
  /** The modules being migrated. */
  readonly modules: readonly Module[];
  /** Their Java and Kotlin files. */
  readonly sources: readonly SourceFile[];
  source(path: string): SourceFile | undefined;
  sourcesOf(module: Module): SourceFile[];
  sourcesMentioning(...words: string[]): SourceFile[];
  /** Files that match and that belong to a module being migrated. */
  filesMatching(pattern: RegExp): TextFile[];
  module(id: string): Module | undefined;
  /** The innermost modules around a path: two where a folder has both builds. */
  modulesOf(path: string): Module[];
  /** The module and those of the repository that it depends on, directly or not. */
  reachableFrom(module: Module): Module[];
  /** A declared dependency on the classpath of the module, through its parents and sibling modules too. Patterns are `group:artifact` with `*`. */
  findDependency(module: Module, ...patterns: string[]): Dependency | undefined;
  /** Main-source classes with `@SpringBootApplication` or its parts. */
  applicationsOf(module: Module): TypeDeclaration[];
  /** The project's own types. */
  findType(qualifiedName: string, near?: { readonly path: string }): TypeDeclaration | undefined;
  /** Qualified names of all supertypes, followed through the project's own types. */
  supertypesOf(type: TypeDeclaration): string[];
  /** The project's types that extend one of these, directly or not; anonymous ones too. */
  subtypesOf(...qualifiedNames: string[]): TypeDeclaration[];
  /** The source that an element is in. */
  sourceOf(element: { readonly path: string }): SourceFile;
}
