export const STAGES = ['build', 'jakarta', 'security', 'api', 'config', 'native'] as const;
export type Stage = (typeof STAGES)[number];

/** `blocker`: will not build or start. `review`: behaviour may differ. `native`: only the native image is affected. */
export type Severity = 'blocker' | 'review' | 'native';

/** A place in the migrated files. */
export interface Place {
  readonly path: string;
  readonly line: number;
}

// Messages, fixes, notes and reasons are plain text with code in backticks. They may quote the repository.

/** Something left for a person. */
export interface Finding extends Place {
  readonly rule: string;
  readonly severity: Severity;
  readonly message: string;
  readonly fix: string;
}

/** An old default that was written out so that the application behaves as before. */
export interface KeptBehaviour extends Place {
  readonly rule: string;
  readonly message: string;
  /** How to move to the new default later. */
  readonly adopt: string;
}

export type HintKind = 'binding' | 'reflection' | 'resource' | 'bundle' | 'proxy' | 'serialization';

/** A generated runtime hint, at the code that needs it. */
export interface Hint extends Place {
  readonly kind: HintKind;
  readonly target: string;
  readonly reason: string;
}

export interface Change {
  readonly rule: string;
  readonly path: string;
}

/** A new file has no `before`, a deleted one no `after`. */
export interface FileChange {
  readonly path: string;
  readonly before: Uint8Array | undefined;
  readonly after: Uint8Array | undefined;
}

export interface StageChanges {
  readonly stage: Stage;
  /** Against the files as the stage before it left them. */
  readonly files: readonly FileChange[];
}

export interface BuildSummary {
  readonly tool: 'maven' | 'gradle';
  /** Where to run it. */
  readonly directory: string;
  /** The file that defines its Boot version. */
  readonly path: string;
  /** Before migration. None when it is defined outside the repository. */
  readonly bootVersion: string | undefined;
  /** The folders of its modules that hold an application. */
  readonly applications: readonly string[];
}

export interface RuleSummary {
  readonly id: string;
  readonly stage: Stage;
  readonly reason: string;
  readonly guide: string;
}

export interface Result {
  /** On `already-boot-3` only the native stage ran. */
  readonly outcome: 'migrated' | 'already-boot-3';
  readonly target: { readonly boot: string; readonly java: number; readonly native: boolean };
  readonly builds: readonly BuildSummary[];
  /** From the snapshot to the end. */
  readonly files: readonly FileChange[];
  /** Those that changed something, in order. */
  readonly stages: readonly StageChanges[];
  readonly changes: readonly Change[];
  /** Blockers first, then by path and line. */
  readonly findings: readonly Finding[];
  readonly kept: readonly KeptBehaviour[];
  readonly hints: readonly Hint[];
  /** Those that `changes`, `findings` and `kept` name, in the order that they ran. */
  readonly rules: readonly RuleSummary[];
}
