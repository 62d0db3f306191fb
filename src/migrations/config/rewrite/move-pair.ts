import { isSameKey, joinSegments, segmentsOf } from '../../../project/config/keys.ts';
import {
  blockEnd,
  columnOf,
  homeOf,
  isSpacedOut,
  keysAt,
  openParents,
  yamlIndentWidth,
} from '../../../project/config/yaml-layout.ts';
import type { YamlMapping, YamlPair } from '../../../syntax/yaml.ts';
import { type Edit, insert, replace } from '../../../text/edit.ts';
import { reindent } from '../../../text/indentation.ts';
import { contains, spanOf, type TextFile } from '../../../text/text-file.ts';
import { type Cut, cutOf, removalOf } from './cut-pair.ts';

export interface Move {
  readonly root: YamlMapping;
  /** From the root to the pair that moves. */
  readonly pairs: readonly YamlPair[];
  /** Its new key from the root, in segments. */
  readonly path: readonly string[];
  readonly newValue: Edit | undefined;
}

export function pathOf(pairs: readonly YamlPair[]): string[] {
  return pairs.flatMap(({ key }) => segmentsOf(key));
}

/** Moves a pair with its comments under the deepest of its new parents that exists. None if it is better left in place. */
export function movePair(file: TextFile, move: Move): Edit[] | undefined {
  const { text } = file;
  const { root, pairs, path } = move;
  const pair = pairs.at(-1) as YamlPair;
  const home = homeOf(root, path, pair);
  const isDotted = segmentsOf(pair.key).length > 1;
  const isInBraces = pairs.slice(0, -1).some(({ value }) => value.kind === 'mapping' && value.isFlow);
  // An author who wrote a dotted key beside a block of the same name did not want it merged into that block.
  const findsNewParent = path.length - home.rest.length > sharedLength(path, pathOf(pairs));
  if (root.isFlow || (staysUnderParent(move) && (isInBraces || (isDotted && !findsNewParent)))) return undefined;

  const cut = cutOf(text, root, pairs, home.mapping);
  const keys = isDotted ? [joinSegments(home.rest)] : keysAt(home, cut.top);
  const siblings = home.mapping.pairs;
  const block = blockOf(file, move, cut, keys, columnOf(text, (siblings[0] as YamlPair).start));
  if (cut.from === home.mapping) return [replace(spanOf(file, cut.start, cut.end), block)];

  // Next to where it was, if its new parent is on the way there.
  const neighbour = siblings.find((sibling) => contains(sibling, pair)) ?? (siblings.at(-1) as YamlPair);
  const gap = isSpacedOut(text, home.mapping) ? '\n' : '';
  const removal = removalOf(text, cut);
  return [
    replace(spanOf(file, removal.start, removal.end), ''),
    insert(file, blockEnd(text, neighbour), `\n${gap}${block}`),
  ];
}

/** Gives a pair a dotted key where it stands. None if its new key is not below its parent. */
export function renameInPlace(file: TextFile, move: Move): Edit[] | undefined {
  if (!staysUnderParent(move)) return undefined;
  const { pairs, path, newValue } = move;
  const pair = pairs.at(-1) as YamlPair;
  const key = quotedLike(file, pair, joinSegments(path.slice(pathOf(pairs.slice(0, -1)).length)));
  return [replace(pair.keySpan, key), ...(newValue === undefined ? [] : [newValue])];
}

/** Deletes a pair and the parents that held nothing else. Their comments stay behind. */
export function deletePair(file: TextFile, root: YamlMapping, pairs: readonly YamlPair[]): Edit[] {
  const { text } = file;
  const cut = cutOf(text, root, pairs);
  const pair = pairs.at(-1) as YamlPair;
  const comments = [
    ...cut.commentsBefore,
    ...(text.slice(pair.end, cut.bodyEnd).match(/#.*/g) ?? []),
    ...cut.commentsAfter,
  ];
  const { start, end } = comments.length === 0 ? removalOf(text, cut) : cut;
  const indent = ' '.repeat(columnOf(text, cut.top.start));
  return [replace(spanOf(file, start, end), comments.map((comment) => indent + comment).join('\n'))];
}

function blockOf(file: TextFile, { pairs, newValue }: Move, cut: Cut, keys: readonly string[], column: number): string {
  const { text } = file;
  const pair = pairs.at(-1) as YamlPair;
  const { lines, indent } = openParents(keys, column, yamlIndentWidth(text));
  const body =
    newValue === undefined
      ? text.slice(pair.keySpan.end, cut.bodyEnd)
      : text.slice(pair.keySpan.end, newValue.start) + newValue.text + text.slice(newValue.end, cut.bodyEnd);
  const key = quotedLike(file, pair, keys.at(-1) ?? '');
  return [
    ...lines,
    ...cut.commentsBefore.map((comment) => indent + comment),
    indent + key + reindent(body, ' '.repeat(columnOf(text, pair.start)), indent),
    ...cut.commentsAfter.map((comment) => indent + comment),
  ].join('\n');
}

function staysUnderParent({ pairs, path }: Move): boolean {
  const parent = pathOf(pairs.slice(0, -1));
  return parent.length < path.length && sharedLength(parent, path) === parent.length;
}

function sharedLength(a: readonly string[], b: readonly string[]): number {
  const difference = a.findIndex((segment, index) => !isSameKey(segment, b[index] ?? ''));
  return difference === -1 ? a.length : difference;
}

function quotedLike({ text }: TextFile, pair: YamlPair, key: string): string {
  const quote = /["']/.exec(text.charAt(pair.keySpan.start))?.[0] ?? (key.startsWith('[') ? '"' : '');
  return quote + key + quote;
}
