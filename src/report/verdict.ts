import type { Finding, Result, Severity } from '../engine/result.ts';
import { count } from './wording.ts';

export interface Verdict {
  readonly kind: 'ready' | 'review' | 'blocked' | 'nothing-to-do';
  readonly blockers: number;
  readonly reviews: number;
  /** A few words for a table cell. */
  readonly label: string;
}

export interface NativeReadiness {
  /** `blocked`: the application must first build and start on the JVM. */
  readonly kind: 'off' | 'ready' | 'obstacles' | 'blocked';
  readonly obstacles: number;
  readonly hints: number;
  readonly label: string;
}

export function findingsOf(result: Result, severity: Severity): Finding[] {
  return result.findings.filter((finding) => finding.severity === severity);
}

export function verdictOf(result: Result): Verdict {
  const counts = { blockers: findingsOf(result, 'blocker').length, reviews: findingsOf(result, 'review').length };
  if (counts.blockers > 0) return { kind: 'blocked', ...counts, label: count(counts.blockers, 'blocker') };
  if (counts.reviews > 0) return { kind: 'review', ...counts, label: `${counts.reviews} to review` };
  if (result.files.length === 0) return { kind: 'nothing-to-do', ...counts, label: 'nothing to do' };
  return { kind: 'ready', ...counts, label: 'ready' };
}

export function nativeReadinessOf(result: Result): NativeReadiness {
  const counts = { obstacles: findingsOf(result, 'native').length, hints: result.hints.length };
  if (!result.target.native) return { kind: 'off', ...counts, label: 'off' };
  if (verdictOf(result).kind === 'blocked') return { kind: 'blocked', ...counts, label: 'blocked' };
  if (counts.obstacles > 0) return { kind: 'obstacles', ...counts, label: count(counts.obstacles, 'obstacle') };
  return { kind: 'ready', ...counts, label: 'ready' };
}
