import type { YamlMapping, YamlPair } from '../../syntax/yaml.ts';
import { indentUnit } from '../../text/indentation.ts';
import { lineEnd, lineStart, nextLineStart } from '../../text/lines.ts';
import { isSameKey, joinSegments, segmentsOf } from './keys.ts';

/** Where a key belongs in a document: the deepest block mapping on its path. */
export interface Home {
  readonly mapping: YamlMapping;
  /** The segments of the key below that mapping. */
  readonly rest: readonly string[];
}

export function homeOf(mapping: YamlMapping, segments: readonly string[], leaving?: YamlPair): Home {
  let home: Home = { mapping, rest: segments };
  for (const pair of mapping.pairs) {
    const length = segmentsOf(pair.key).length;
    const { value } = pair;
    if (pair === leaving || value.kind !== 'mapping' || value.isFlow || length >= segments.length) continue;
    if (!isSameKey(pair.key, joinSegments(segments.slice(0, length)))) continue;
    const deeper = homeOf(value, segments.slice(length), leaving);
    if (deeper.rest.length < home.rest.length) home = deeper;
  }
  return home;
}

/** The keys to write at a home, outermost first: one dotted key where its neighbours have those, or one a level. */
export function keysAt({ mapping, rest }: Home, leaving?: YamlPair): string[] {
  const neighbours = mapping.pairs.filter((pair) => pair !== leaving);
  // A second pair with the same key would be an error, while a dotted key can stand beside it.
  const isTaken = neighbours.some((pair) => isSameKey(pair.key, rest[0] ?? ''));
  const dotted = neighbours.filter((pair) => pair.key.includes('.'));
  const isDotted = isTaken || dotted.length * 2 > neighbours.length || rest.some((key) => key.startsWith('['));
  return isDotted ? [joinSegments(rest)] : [...rest];
}

export function columnOf(text: string, offset: number): number {
  return offset - lineStart(text, offset);
}

export function yamlIndentWidth(text: string): number {
  const withoutComments = text.replace(/^[ \t]*#.*/gm, '');
  return indentUnit(withoutComments, '  ').replace('\t', '  ').length;
}

/** The end of a pair's last line, or of the comments after it that are indented further than its key. */
export function blockEnd(text: string, pair: YamlPair): number {
  const column = columnOf(text, pair.start);
  let end = lineEnd(text, pair.end);
  for (let start = nextLineStart(text, end); start < text.length; start = nextLineStart(text, start)) {
    const line = text.slice(start, lineEnd(text, start));
    if (line.search(/\S/) <= column || !line.trimStart().startsWith('#')) break;
    end = start + line.length;
  }
  return end;
}

/** The lines that open the parents of a new pair, and the indentation of the pair itself. */
export function openParents(
  keys: readonly string[],
  column: number,
  width: number,
): { lines: string[]; indent: string } {
  const indentOf = (level: number): string => ' '.repeat(column + level * width);
  return {
    lines: keys.slice(0, -1).map((key, level) => `${indentOf(level)}${key}:`),
    indent: indentOf(keys.length - 1),
  };
}

/** Whether the file leaves a blank line before the last pair of a mapping. */
export function isSpacedOut(text: string, { pairs }: YamlMapping): boolean {
  const [before, last] = pairs.slice(-2);
  if (before === undefined || last === undefined) return false;
  return /\n[ \t]*\r?\n/.test(text.slice(before.end, last.start));
}
