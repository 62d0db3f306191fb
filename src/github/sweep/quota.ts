import { Postponed } from '../../jobs/postponed.ts';
import type { Api } from '../api/client.ts';
import { headerOf } from '../api/errors.ts';
import { secondsUntil } from '../api/pacing.ts';

/** The share of the hourly quota that a sweep leaves for people's commands. */
const RESERVE = 0.1;

/** Gives a check that throws `Postponed` once the client's answers show that the quota is nearly spent. */
export function watchQuota(api: Api): () => void {
  let wait: number | undefined;
  const note = (outcome: unknown): void => {
    const header = (name: string): string | undefined => headerOf(outcome, `x-ratelimit-${name}`);
    wait = Number(header('remaining')) < Number(header('limit')) * RESERVE ? secondsUntil(header('reset')) : undefined;
  };
  api.hook.after('request', (response) => note({ response }));
  api.hook.error('request', (error) => {
    note(error);
    throw error;
  });
  return () => {
    if (wait !== undefined) throw new Postponed('The rest of the hourly quota is kept for commands', wait);
  };
}
