import { createRequire } from 'node:module';
import type * as Diff from 'diff';
import type { Edit } from './edit.ts';
import type { TextFile } from './text-file.ts';

/** The edits, in whole lines, that give a file a new text. Unlike one big edit, they keep other lines traceable. */
export function editsTowards(file: TextFile, text: string): Edit[] {
  if (text === file.text) return [];
  const { diffLines } = createRequire(import.meta.url)('diff') as typeof Diff;
  const edits: Edit[] = [];
  let offset = 0;
  for (const { value, added, removed } of diffLines(file.text, text)) {
    const end = added ? offset : offset + value.length;
    if (added || removed) edits.push({ path: file.path, start: offset, end, text: added ? value : '' });
    offset = end;
  }
  return edits;
}
