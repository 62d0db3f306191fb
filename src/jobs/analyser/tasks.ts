import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { MigrateOptions } from '../../engine/options.ts';
import type { FileChange, Result } from '../../engine/result.ts';
import { MEGABYTE } from '../../git/tree.ts';
import { migrateSnapshot } from '../../migrations/migrate.ts';
import { addRegistrations } from '../../migrations/native/tracing/add-registrations.ts';
import type { Registration } from '../../migrations/native/tracing/registration.ts';
import { Files, type Snapshot } from '../../project/files.ts';
import { InputError } from '../../text/input-error.ts';
import { readLog } from '../../verify/log/read-log.ts';
import { openSnapshot } from '../../workspace/snapshot.ts';

type Options = Omit<MigrateOptions, 'onStage'>;

export interface Folder {
  readonly directory: string;
  /** Symbolic links that were checked out as plain files. */
  readonly links: readonly string[];
  /** The largest file to read. A larger one that no rule asks for does no harm. */
  readonly fileMegabytes: number;
}

/** All the work that parses untrusted text. Arguments and results pass between processes. */
export const tasks = {
  migrateFolder(folder: Folder, options: Options): Promise<Result> {
    return migrateSnapshot(snapshotOf(folder), options);
  },

  migrateFiles(files: ReadonlyMap<string, Uint8Array>, options: Options): Promise<Result> {
    return migrateSnapshot({ paths: [...files.keys()], read: (path) => files.get(path) ?? new Uint8Array() }, options);
  },

  addRegistrations(folder: Folder, modules: readonly string[], registrations: readonly Registration[]): FileChange[] {
    const files = Files.of(snapshotOf(folder));
    return modules.flatMap((module) => addRegistrations(files, module, registrations));
  },

  readLog,
};

export type Tasks = typeof tasks;

function snapshotOf({ directory, links, fileMegabytes }: Folder): Snapshot {
  const snapshot = openSnapshot(directory);
  const hidden = new Set(links);
  return {
    paths: snapshot.paths.filter((path) => !hidden.has(path)),
    read(path) {
      if (statSync(join(directory, path)).size <= fileMegabytes * MEGABYTE) return snapshot.read(path);
      // Unreadable, since that ends the run, where any other problem would fail rule after rule.
      throw new InputError('unreadable', `is larger than ${fileMegabytes} MB, which is the limit for a file`, { path });
    },
  };
}
