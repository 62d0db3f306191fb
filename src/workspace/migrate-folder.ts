import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { MigrateOptions } from '../engine/options.ts';
import type { FileChange, Result } from '../engine/result.ts';
import { migrateSnapshot } from '../migrations/migrate.ts';
import { InputError } from '../text/input-error.ts';
import { attempt } from './file-error.ts';
import { uncommittedFiles } from './git.ts';
import { type LeftOut, openSnapshot } from './snapshot.ts';
import { writeChanges } from './write-changes.ts';

export interface ScanOptions extends MigrateOptions {
  /** Told of each link or nested repository that is not looked into. */
  readonly onLeftOut?: (entry: LeftOut) => void;
}

export interface MigrateFolderOptions extends ScanOptions {
  /** Writes although git shows uncommitted changes. */
  readonly force?: boolean;
}

const NAMED_FILES = 3;

/** Works out the migration of a folder and writes nothing. */
export async function scanFolder(directory: string, options: ScanOptions = {}): Promise<Result> {
  const snapshot = openSnapshot(directory);
  for (const entry of snapshot.leftOut) options.onLeftOut?.(entry);
  const result = await migrateSnapshot(snapshot, options);
  // A file that an earlier run created may be one that git ignores. It is there all the same.
  const created = new Map(
    result.files.flatMap(({ path, before, after }) =>
      !before && after && holds(join(directory, path), after) ? [[path, after]] : [],
    ),
  );
  if (created.size === 0) return result;
  const read = (path: string): Uint8Array => created.get(path) ?? snapshot.read(path);
  return migrateSnapshot({ paths: [...snapshot.paths, ...created.keys()], read }, options);
}

function holds(file: string, bytes: Uint8Array): boolean {
  return existsSync(file) && lstatSync(file).isFile() && attempt('read', file, () => readFileSync(file)).equals(bytes);
}

/** Migrates a folder in place: wholly or, throwing an `InputError`, not at all. */
export async function migrateFolder(directory: string, options: MigrateFolderOptions = {}): Promise<Result> {
  const result = await scanFolder(directory, options);
  if (!options.force && result.files.length > 0) refuseUncommittedWork(directory, result.files);
  writeChanges(directory, result.files);
  return result;
}

// Git is the way to review and undo a migration. A new file that stays as it is, such as a report, is no obstacle.
function refuseUncommittedWork(directory: string, changes: readonly FileChange[]): void {
  const { modified, untracked } = uncommittedFiles(directory);
  const changed = new Set(changes.map(({ path }) => path));
  const atRisk = [...modified, ...untracked.filter((path) => changed.has(path))];
  if (atRisk.length === 0) return;
  const more = atRisk.length > NAMED_FILES ? ` and ${atRisk.length - NAMED_FILES} more` : '';
  const names = atRisk.slice(0, NAMED_FILES).join(', ') + more;
  throw new InputError('usage', `uncommitted changes in ${names}: commit or stash them first, or pass --force`);
}
