import { runEngine } from '../engine/engine.ts';
import type { MigrateOptions } from '../engine/options.ts';
import type { Result } from '../engine/result.ts';
import type { Snapshot } from '../project/files.ts';
import { rules } from './rules.ts';

/** Works out the migration of a repository and writes nothing. Throws an `InputError` when it cannot start. */
export function migrateSnapshot(snapshot: Snapshot, options: MigrateOptions = {}): Promise<Result> {
  return runEngine(rules, snapshot, options);
}
