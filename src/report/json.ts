import type { FileChange, Result } from '../engine/result.ts';
import { type NativeReadiness, nativeReadinessOf, type Verdict, verdictOf } from './verdict.ts';

export type FileStatus = 'added' | 'modified' | 'deleted';

/** A published format: within a version, fields are added but never removed or changed. */
export interface JsonReport extends Omit<Result, 'files' | 'stages'> {
  readonly version: 1;
  readonly verdict: Verdict['kind'];
  readonly nativeReadiness: NativeReadiness['kind'];
  readonly files: readonly { readonly path: string; readonly status: FileStatus }[];
}

// Field by field, so that nothing that the engine adds for itself is published by accident.
export function jsonOf(result: Result): JsonReport {
  return {
    version: 1,
    outcome: result.outcome,
    verdict: verdictOf(result).kind,
    nativeReadiness: nativeReadinessOf(result).kind,
    target: pick(result.target, 'boot', 'java', 'native'),
    builds: result.builds.map((build) => pick(build, 'tool', 'directory', 'path', 'bootVersion', 'applications')),
    files: result.files.map((file) => ({ path: file.path, status: statusOf(file) })),
    changes: result.changes.map((change) => pick(change, 'rule', 'path')),
    findings: result.findings.map((finding) => pick(finding, 'rule', 'severity', 'path', 'line', 'message', 'fix')),
    kept: result.kept.map((kept) => pick(kept, 'rule', 'path', 'line', 'message', 'adopt')),
    hints: result.hints.map((hint) => pick(hint, 'kind', 'target', 'path', 'line', 'reason')),
    rules: result.rules.map((rule) => pick(rule, 'id', 'stage', 'reason', 'guide')),
  };
}

function statusOf({ before, after }: FileChange): FileStatus {
  if (before === undefined) return 'added';
  return after === undefined ? 'deleted' : 'modified';
}

function pick<Source, Key extends keyof Source>(source: Source, ...keys: Key[]): Pick<Source, Key> {
  return Object.fromEntries(keys.map((key) => [key, source[key]])) as Pick<Source, Key>;
}
