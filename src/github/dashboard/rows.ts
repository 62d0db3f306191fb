import { isOpen, type PullRequestRecord } from '../store/records.ts';
import type { SkipReason, Survey } from '../store/survey.ts';

export interface Row extends Survey {
  readonly pulls: readonly PullRequestRecord[];
}

/** How far a repository with a Boot build has come, the furthest first. */
export const STEPS = {
  done: 'On Spring Boot 3',
  proposed: 'Pull request open',
  ready: 'Ready to migrate',
  blocked: 'Has blockers',
  declined: 'Pull request closed',
  problem: 'Needs a look',
} as const;

export type Step = keyof typeof STEPS;

export const SKIP_REASONS: Readonly<Record<SkipReason, string>> = {
  'no-boot': 'no Spring Boot build',
  archived: 'archived',
  fork: 'fork',
  empty: 'empty',
  excluded: 'excluded',
  'opted-out': 'opted out',
};

/** Why a repository needs a look, as plain text. */
export function problemOf({ standing }: Survey): string {
  if (standing.kind === 'problem') return standing.message;
  return standing.kind === 'boot-2' && standing.obstacle ? `No pull request was opened: ${standing.obstacle}` : '';
}

/** None for one that was skipped. */
export function stepOf({ standing, pulls }: Row): Step | undefined {
  if (pulls.some(isOpen)) return 'proposed';
  if (standing.kind === 'skipped') return undefined;
  if (standing.kind !== 'boot-2') return standing.kind === 'boot-3' ? 'done' : 'problem';
  if (pulls.at(-1)?.state === 'closed') return 'declined';
  if (standing.obstacle !== undefined) return 'problem';
  return standing.blockers > 0 ? 'blocked' : 'ready';
}
