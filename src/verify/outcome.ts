import type { LogProblem } from './log/problem.ts';

export const CHECKS = ['compile', 'test', 'aot', 'aot-start', 'native', 'native-start'] as const;
export type Check = (typeof CHECKS)[number];

export interface TestCounts {
  /** Skipped ones included. */
  readonly total: number;
  readonly passed: number;
  readonly failed: number;
  readonly skipped: number;
}

export interface Outcome {
  readonly status: 'passed' | 'failed' | 'skipped';
  /** Why it was skipped, or a few words on how it went. */
  readonly detail?: string;
  /** Set on a skip that is no shortfall: the user asked for it, or there is nothing to check. */
  readonly isExcused?: boolean;
  /** The likeliest cause first. */
  readonly problems?: readonly LogProblem[];
  readonly tests?: TestCounts;
  /** The file that holds the whole output. */
  readonly log?: string;
}

export interface StageOutcome extends Outcome {
  readonly stage: Check;
  /** For a start: the folder of the application's module. */
  readonly application?: string;
  readonly seconds: number;
}

export interface BuildOutcome {
  readonly tool: 'maven' | 'gradle';
  readonly directory: string;
  /** The wrapper or the installed tool. */
  readonly launcher: string;
  /** Why the project's wrapper was not used. */
  readonly note?: string;
  readonly stages: readonly StageOutcome[];
}

/** A published format, as `bootlift verify --format json` prints it. */
export interface Verification {
  readonly version: 1;
  /** Every stage passed or was excused. */
  readonly passed: boolean;
  readonly builds: readonly BuildOutcome[];
}

export function skipped(detail: string): Outcome {
  return { status: 'skipped', detail };
}

export function excused(detail: string): Outcome {
  return { status: 'skipped', detail, isExcused: true };
}
