import type { FileChange } from '../../../engine/result.ts';
import type { Files } from '../../../project/files.ts';
import { encode, UTF_8 } from '../../../text/encoding.ts';
import { lineBreakOf } from '../../../text/lines.ts';
import { fileNameOf, isInside, joinPath } from '../../../text/paths.ts';
import { EntrySet } from './entry-set.ts';
import { type Entry, METADATA_FILE, readEntries, writeEntries } from './metadata.ts';

export interface Addition {
  readonly files: FileChange[];
  /** The entries, or the parts of them, that the module did not have. */
  readonly added: readonly Entry[];
}

/** Adds to a folder of Bootlift's own whatever the module's metadata lacks. Hand-written files are only read. */
export function addEntries(files: Files, moduleDirectory: string, entries: readonly Entry[]): Addition {
  const root = joinPath(moduleDirectory, 'src/main/resources/META-INF/native-image');
  // Not `<group>/<artifact>`: Spring's AOT writes files of the same names there, which would replace these.
  const folder = joinPath(root, 'traced', fileNameOf(moduleDirectory));
  const existing = files.matching(METADATA_FILE).filter(({ path }) => isInside(path, root));
  const known = new EntrySet(existing.flatMap(readEntries));
  const added = new EntrySet(entries).entries.flatMap((entry) => known.beyond(entry) ?? []);

  const changes = [...new Set(added.map((entry) => entry.file))].map((name): FileChange => {
    const path = joinPath(folder, name);
    const old = files.get(path);
    const merged = new EntrySet([...(old ? readEntries(old) : []), ...added.filter((entry) => entry.file === name)]);
    const text = writeEntries(name, merged.entries).replaceAll('\n', lineBreakOf(old?.text ?? ''));
    return { path, before: old && encode(old.text, old.encoding), after: encode(text, old?.encoding ?? UTF_8) };
  });
  return { files: changes, added };
}
