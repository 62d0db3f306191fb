import type { SweepMode } from '../config/schema.ts';

/** The most characters of a message that are kept. */
export const MESSAGE_LENGTH = 300;

export type SkipReason = 'archived' | 'fork' | 'excluded' | 'empty' | 'opted-out' | 'no-boot';

export interface Boot2 {
  readonly kind: 'boot-2';
  readonly boot: string;
  readonly verdict: string;
  readonly blockers: number;
  /** The first few rules that report them. */
  readonly blockedBy: readonly string[];
  readonly native: string;
  readonly sweep: SweepMode;
  /** Why the pull request that a sweep chose to open was not opened. */
  readonly obstacle?: string;
}

/** What a sweep found a repository to be. */
export type Standing =
  | Boot2
  | { readonly kind: 'boot-3'; readonly boot: string }
  | { readonly kind: 'skipped'; readonly reason: SkipReason }
  | { readonly kind: 'problem'; readonly message: string };

/** What a standing was worked out from. While that is the same, so is the standing. */
export interface Basis {
  /** A digest of Bootlift's version and limits, and of the organisation's configuration. */
  readonly rules: string;
  readonly branch: string;
  readonly pushedAt: string | null;
  readonly openIssues: number;
  readonly tree: string | undefined;
}

export interface Survey {
  readonly id: number;
  readonly owner: string;
  readonly repo: string;
  readonly standing: Standing;
  /** None when the next sweep should look again in any case. */
  readonly basis?: Basis | undefined;
}
