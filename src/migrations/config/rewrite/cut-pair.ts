import { blockEnd, columnOf } from '../../../project/config/yaml-layout.ts';
import type { YamlMapping, YamlPair } from '../../../syntax/yaml.ts';
import { lineEnd, lineStart, nextLineStart } from '../../../text/lines.ts';
import type { Range } from '../../../text/text-file.ts';

/** The text that goes when a pair leaves its place, taken apart so that it can be put together elsewhere. */
export interface Cut extends Range {
  /** The outermost pair that goes: the pair itself, or a parent that holds nothing else. */
  readonly top: YamlPair;
  /** The mapping that loses it. */
  readonly from: YamlMapping;
  /** Those above the pair, and those on the parents that go. */
  readonly commentsBefore: readonly string[];
  /** Where the pair's own text ends: after the comments on and below it. */
  readonly bodyEnd: number;
  readonly commentsAfter: readonly string[];
}

// From this many lines on, the comment that opens a file is about the file.
const HEADER_LINES = 3;

/** `pairs` lead from the root to the pair. The mapping `kept` stays even if the pair is all that it holds. */
export function cutOf(text: string, root: YamlMapping, pairs: readonly YamlPair[], kept?: YamlMapping): Cut {
  const parents = [root, ...pairs.slice(0, -1).map(({ value }) => value as YamlMapping)];
  const level = parents.findLastIndex((parent) => parent === root || parent === kept || parent.pairs.length > 1);
  const [top, from, pair] = [pairs[level] as YamlPair, parents[level] as YamlMapping, pairs.at(-1) as YamlPair];
  const start = from.isFlow ? top.start : startWithComments(text, top);
  const end = from.isFlow ? top.end : blockEnd(text, top);
  const bodyEnd = parents.at(-1)?.isFlow ? pair.end : blockEnd(text, pair);
  const commentsBefore = commentsIn(text.slice(start, pair.start));
  return { top, from, start, end, commentsBefore, bodyEnd, commentsAfter: commentsIn(text.slice(bodyEnd, end)) };
}

/** What to delete for a cut: also its comma, or its line break and a blank line that would be left over. */
export function removalOf(text: string, { top, from, start, end }: Cut): Range {
  if (from.isFlow) {
    const after = /^\s*,[ \t]*/.exec(text.slice(end, from.end))?.[0];
    const before = after === undefined ? /,[ \t]*$/.exec(text.slice(from.start, start))?.[0] : undefined;
    return { start: start - (before?.length ?? 0), end: end + (after?.length ?? 0) };
  }
  const next = nextLineStart(text, end);
  const isBlankAfter = isBlank(text, next);
  if (start === 0) return { start, end: isBlankAfter ? nextLineStart(text, next) : next };
  const previous = lineStart(text, start - 1);
  if (previous > 0 && isBlank(text, previous) && (isBlankAfter || top === from.pairs.at(-1))) {
    return { start: lineEnd(text, lineStart(text, previous - 1)), end };
  }
  const opensBlank = top === from.pairs[0] && from.pairs.length > 1 && isBlankAfter;
  return { start: lineEnd(text, previous), end: opensBlank ? lineEnd(text, next) : end };
}

function startWithComments(text: string, pair: YamlPair): number {
  const marker = `${' '.repeat(columnOf(text, pair.start))}#`;
  const own = lineStart(text, pair.start);
  let start = own;
  let lines = 0;
  for (; start > 0 && text.startsWith(marker, lineStart(text, start - 1)); lines++) start = lineStart(text, start - 1);
  return start === 0 && lines >= HEADER_LINES ? own : start;
}

// Only for text between keys, where no scalar can hold a `#`.
function commentsIn(text: string): string[] {
  return text.match(/(?<=^|\s)#.*/g) ?? [];
}

function isBlank(text: string, start: number): boolean {
  return text.slice(start, lineEnd(text, start)).trim() === '';
}
