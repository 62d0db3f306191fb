import type { Module } from '../project/module.ts';
import type { Project } from '../project/project.ts';
import type { SourceFile } from '../project/source-file.ts';
import type { Edit } from '../text/edit.ts';
import type { Span } from '../text/text-file.ts';
import type { HintKind, Severity, Stage } from './result.ts';

export interface Rule {
  /** Published: users skip rules by it, and reports name it. */
  readonly id: `${Stage}/${string}`;
  /** One sentence for the pull request: why the change is needed. */
  readonly reason: string;
  /** The upstream page that describes the change. */
  readonly guide: string;
  readonly apply: Step;
}

/** Reads the project and says in the plan what should change. It changes nothing itself. */
export type Step = (project: Project, plan: Plan) => void;

/** A span, or a file as a whole. */
export type Where = Span | { readonly path: string };

/**
 * What one step asks for. All spans are in the files as the step saw them; the engine applies the edits
 * together, and carries findings along so that their lines are those of the migrated files.
 */
export interface Plan {
  /** The least Java that the user wants to end on. */
  readonly java: number;
  /** Whether the native stage is part of this run. */
  readonly native: boolean;

  edit(...edits: Edit[]): void;
  /** Creates a file or replaces its text. Write line breaks as `\n`: they become those of the nearest build file. */
  writeFile(path: string, text: string): void;
  moveFile(from: string, to: string): void;
  deleteFile(path: string): void;

  /**
   * The name to write for a type in that file: the simple one, imported if need be, or the qualified one when
   * the simple name is taken. An import that a step's edits leave unused is removed without asking.
   */
  importType(source: SourceFile, qualifiedName: string): string;
  /** The same for a static member, or with Kotlin a top-level function of the package `owner`. */
  importStatic(source: SourceFile, owner: string, member: string): string;

  /** Runs another step once this one's edits are in, on the project as it then is. */
  afterwards(step: Step): void;
  /** A later step that edits a module's build, or that of every module that owns a file. */
  updateBuild(target: Module | { readonly path: string }, update: (module: Module, project: Project) => Edit[]): void;

  report(finding: { severity: Severity; at: Where; message: string; fix: string }): void;
  /** Says that an old default was written out, and how to adopt the new one. */
  keep(behaviour: { at: Where; message: string; adopt: string }): void;
  hint(hint: { kind: HintKind; target: string; at: Where; reason: string }): void;
}
