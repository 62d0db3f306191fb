import { closeSync, constants, type Dirent, openSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Snapshot } from '../project/files.ts';
import { InputError } from '../text/input-error.ts';
import { isBuildOutput } from './build-output.ts';
import { attempt } from './file-error.ts';
import { type IgnoreRules, ignoreRulesOf } from './ignored.ts';

/** Something that may hold code and that Bootlift does not look into. */
export interface LeftOut {
  readonly path: string;
  readonly kind: 'symbolic link' | 'nested repository' | 'name that is not UTF-8';
}

export interface FolderSnapshot extends Snapshot {
  readonly leftOut: readonly LeftOut[];
}

/** Lists a folder's regular files, without build output and what git ignores. Files are read when asked for. */
export function openSnapshot(directory: string): FolderSnapshot {
  const paths = new Set<string>();
  const leftOut: LeftOut[] = [];
  const list = (folder: string): Dirent[] =>
    attempt('read', folder || directory, () => readdirSync(join(directory, folder), { withFileTypes: true }));
  const readBytes = (path: string): Buffer => attempt('read', path, () => readRegularFile(join(directory, path)));

  const top = list('');
  const pending: { folder: string; entries: Dirent[]; outer: IgnoreRules }[] = [
    { folder: '', entries: top, outer: ignoreRulesOf(directory) },
  ];
  for (const { folder, entries, outer } of pending) {
    const prefix = folder === '' ? '' : `${folder}/`;
    const names = namesOf(entries);
    const rules = entries.some((entry) => entry.name === '.gitignore' && entry.isFile())
      ? outer.within(folder, () => readBytes(`${prefix}.gitignore`).toString())
      : outer;
    for (const entry of entries) {
      const path = prefix + entry.name;
      if (entry.name === '.git' || rules.ignores(entry.isDirectory() ? `${path}/` : path)) continue;
      if (entry.name.includes('\uFFFD')) leftOut.push({ path, kind: 'name that is not UTF-8' });
      else if (entry.isSymbolicLink()) leftOut.push({ path, kind: 'symbolic link' });
      else if (entry.isFile()) paths.add(path);
      else if (entry.isDirectory() && !isBuildOutput(entry.name, names, () => namesOf(list(path)))) {
        const inner = list(path);
        if (inner.some(({ name }) => name === '.git')) leftOut.push({ path, kind: 'nested repository' });
        else pending.push({ folder: path, entries: inner, outer: rules });
      }
    }
  }

  return {
    paths: [...paths].sort(),
    leftOut,
    read(path) {
      if (!paths.has(path)) throw new InputError('unreadable', 'is not a file of the repository', { path });
      return readBytes(path);
    },
  };
}

function namesOf(entries: readonly Dirent[]): Set<string> {
  return new Set(entries.map((entry) => entry.name));
}

// The file may have become a link since it was listed.
function readRegularFile(file: string): Buffer {
  const descriptor = openSync(file, constants.O_RDONLY | constants.O_NOFOLLOW);
  try {
    return readFileSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}
