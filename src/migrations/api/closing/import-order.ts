import type { SourceFile } from '../../../project/source-file.ts';
import type { Import } from '../../../syntax/header.ts';
import { type Edit, replace } from '../../../text/edit.ts';

/** Sorts each block of imports again, if every block was sorted before the migration. */
export function sortImports(source: SourceFile, before: SourceFile | undefined): Edit[] {
  const wasSorted =
    before !== undefined &&
    blocksOf(before).every((block) => sorted(before, block).every((entry, index) => entry === block[index]));
  if (!wasSorted) return [];
  return blocksOf(source).flatMap((block) =>
    sorted(source, block).flatMap((entry, index) => {
      const place = block[index];
      return place === undefined || place === entry ? [] : replace(place, source.text.slice(entry.start, entry.end));
    }),
  );
}

// A blank line or a comment ends a block, so no comment is parted from its import.
function blocksOf({ imports, text }: SourceFile): Import[][] {
  const blocks: Import[][] = [];
  for (const entry of imports) {
    const last = blocks.at(-1)?.at(-1);
    const follows =
      last !== undefined && last.isStatic === entry.isStatic && /^\r?\n$/.test(text.slice(last.end, entry.start));
    if (follows) blocks.at(-1)?.push(entry);
    else blocks.push([entry]);
  }
  return blocks;
}

// Kotlin's style puts `java`, `javax` and `kotlin` last; `jakarta` goes with everything else.
function sorted({ language }: SourceFile, block: readonly Import[]): Import[] {
  const keyOf = ({ name }: Import): string =>
    language === 'kotlin' && /^(?:javax?|kotlin)\./.test(name) ? `~${name}` : name;
  return block.toSorted((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1));
}
