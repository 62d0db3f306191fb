import type { Registration } from '../../migrations/native/tracing/registration.ts';
import type { Locator } from './locator.ts';

/** From the most telling to the least: a failed build step says little once its cause is known. */
export const PROBLEM_KINDS = ['compile', 'dependency', 'registration', 'aot', 'startup', 'test', 'build'] as const;

export interface LogProblem {
  readonly kind: (typeof PROBLEM_KINDS)[number];
  /** The log's own words, on one line: untrusted. */
  readonly message: string;
  /** Plain text with code in backticks. */
  readonly fix?: string;
  /** Always one of the repository's files. */
  readonly path?: string;
  readonly line?: number;
  /** Only with well-formed names. */
  readonly registration?: Registration;
}

/** Finds one family of problems in the cleaned lines of a log. */
export type LogReader = (lines: readonly string[], locator: Locator) => LogProblem[];
