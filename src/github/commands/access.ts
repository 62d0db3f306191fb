import { Postponed } from '../../jobs/postponed.ts';
import { statusOf } from '../api/errors.ts';
import { at, type RepositoryName } from '../api/repository.ts';
import type { Session } from '../bot.ts';

/** Only `granted` lets work start. */
export async function writeAccessOf(
  { api, log, signal }: Session,
  repository: RepositoryName,
  username: string,
): Promise<'granted' | 'denied' | 'unknown'> {
  try {
    const { permission } = (await api.rest.repos.getCollaboratorPermissionLevel({ ...at(repository), username })).data;
    return permission === 'admin' || permission === 'write' ? 'granted' : 'denied';
  } catch (error) {
    // The question was not put, and will be.
    if (error instanceof Postponed || signal.aborted) throw error;
    if (statusOf(error) === 404) return 'denied';
    log.warn({ err: error }, 'Could not check a permission');
    return 'unknown';
  }
}
