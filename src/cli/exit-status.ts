export const EXIT = {
  done: 0,
  /** Blockers are left, or a check did not pass. */
  problems: 1,
  couldNotRun: 2,
} as const;
