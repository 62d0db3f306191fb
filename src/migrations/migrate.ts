import type { MigrateOptions } from '../engine/options.ts';
import type { Result } from '../engine/result.ts';
import type { Snapshot } from '../project/files.ts';

/** Works out the migration of a repository and writes nothing. Throws an `InputError` when it cannot start. */
export function migrateSnapshot(_snapshot: Snapshot, _options: MigrateOptions = {}): Promise<Result> {
  return Promise.reject(new Error('CONTRACT'));
}
