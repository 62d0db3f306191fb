import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import type { FileChange } from '../engine/result.ts';
import { InputError } from '../text/input-error.ts';
import { directoryOf } from '../text/paths.ts';
import { attempt } from './file-error.ts';

interface CheckedChange extends FileChange {
  readonly file: string;
  /** Where the new bytes wait, beside the file so that a rename puts them in place. */
  readonly draft: string;
  readonly original: fs.Stats | undefined;
}

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/** Makes all of the changes or, throwing an `InputError`, none. Files keep their mode and owner. */
export function writeChanges(directory: string, files: readonly FileChange[]): void {
  const changes = files.map((change, index) => attempt('written', change.path, () => check(directory, change, index)));
  // With a listener, a signal no longer ends the process between two files.
  const holdSignal = (): void => {};
  for (const signal of SIGNALS) process.on(signal, holdSignal);
  try {
    writeOrUndo(directory, changes);
  } finally {
    for (const signal of SIGNALS) process.off(signal, holdSignal);
  }
}

function writeOrUndo(directory: string, changes: readonly CheckedChange[]): void {
  const done: CheckedChange[] = [];
  try {
    for (const change of changes) attempt('written', change.path, () => writeDraft(change, change.after));
    for (const change of changes) {
      attempt('written', change.path, () => putInPlace(change, change.after));
      done.push(change);
    }
  } catch (error) {
    for (const { draft } of changes) if (fs.existsSync(draft)) fs.rmSync(draft);
    for (const change of done) {
      writeDraft(change, change.before);
      putInPlace(change, change.before);
    }
    for (const { path, before } of changes) if (before === undefined) removeEmptyFolders(directory, path);
    throw error;
  }
  for (const { path, after } of changes) if (after === undefined) removeEmptyFolders(directory, path);
}

function check(directory: string, change: FileChange, index: number): CheckedChange {
  const { path, before } = change;
  const refuse = (cause: string): InputError => new InputError('unreadable', `cannot be written: ${cause}`, { path });
  const segments = path.split(process.platform === 'win32' ? /[\\/]/ : '/');
  if (segments.some((segment) => ['', '.', '..', '.git'].includes(segment.toLowerCase()))) {
    throw refuse('it is outside the working tree');
  }
  let file = directory;
  let original: fs.Stats | undefined;
  for (const segment of segments) {
    file = join(file, segment);
    original = fs.lstatSync(file, { throwIfNoEntry: false });
    if (original?.isSymbolicLink()) throw refuse(`${segment} is a symbolic link`);
  }
  if (before === undefined) {
    if (original !== undefined)
      throw refuse('something that Bootlift did not read, or that git ignores, is in its place');
  } else if (original === undefined || !fs.readFileSync(file).equals(before)) {
    throw refuse('it changed after Bootlift read it');
  }
  return { ...change, file, original, draft: join(dirname(file), `.bootlift-${process.pid}-${index}`) };
}

function writeDraft({ draft, original }: CheckedChange, bytes: Uint8Array | undefined): void {
  if (bytes === undefined) return;
  fs.mkdirSync(dirname(draft), { recursive: true });
  fs.writeFileSync(draft, bytes, { flag: 'wx', mode: original?.mode });
  if (original === undefined) return;
  // Only root may give a file away, and root in a container is who would otherwise take it from its owner.
  if (process.getuid?.() === 0) fs.chownSync(draft, original.uid, original.gid);
  fs.chmodSync(draft, original.mode);
}

function putInPlace({ file, draft }: CheckedChange, bytes: Uint8Array | undefined): void {
  if (bytes === undefined) fs.unlinkSync(file);
  else fs.renameSync(draft, file);
}

function removeEmptyFolders(directory: string, path: string): void {
  try {
    for (let folder = directoryOf(path); folder !== ''; folder = directoryOf(folder)) {
      fs.rmdirSync(join(directory, folder));
    }
  } catch {
    // The first folder that still holds something ends the climb.
  }
}
