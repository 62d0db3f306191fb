import {
  type ConfigDocument,
  type ConfigEntry,
  type ConfigFile,
  readConfigFile,
} from '../../../project/config/config-file.ts';
import { isAtOrUnder, isSameKey, joinSegments, segmentsOf, uniformKey } from '../../../project/config/keys.ts';
import { homeOf } from '../../../project/config/yaml-layout.ts';
import { type YamlMapping, type YamlPair, yamlScalar } from '../../../syntax/yaml.ts';
import { applyEdits, type Edit, replace } from '../../../text/edit.ts';
import { contains, type TextFile } from '../../../text/text-file.ts';
import { deletePair, movePair, pathOf, renameInPlace } from './move-pair.ts';
import type { Rewrite, Rewrites, Rewritten } from './rewrite.ts';

/** Rewrites by the entry's name, which unlike its span outlasts an edit. */
type Pending = Map<string, Rewrite>;

/** One way to carry out the rewrites of some entries. */
interface Attempt {
  readonly entries: readonly ConfigEntry[];
  readonly edits: readonly Edit[];
}

/**
 * Makes one move at a time and reads the result back. A move counts only if the file then holds exactly the
 * expected values, which is what guards against anchors, merge keys and block scalars changing their meaning.
 */
export function rewriteYaml(original: ConfigFile, rewrites: Rewrites): Rewritten {
  let config = original;
  const refused: ConfigEntry[] = [];
  // From the last document, because a first one that loses all its keys no longer counts as a document.
  for (const [index, { entries }] of [...original.documents.entries()].reverse()) {
    const wanted = entries.filter((entry) => rewrites.has(entry));
    const pending: Pending = new Map(wanted.map((entry) => [entry.name, rewrites.get(entry) as Rewrite]));
    for (const entry of wanted) {
      if (!pending.has(entry.name)) continue;
      const next = step(config, config.documents[index] as ConfigDocument, entry.name, pending);
      if (next === undefined) refused.push(entry);
      config = next ?? config;
    }
  }
  return { file: config.file, refused };
}

function step(config: ConfigFile, document: ConfigDocument, name: string, pending: Pending): ConfigFile | undefined {
  const entry = document.entries.find((candidate) => candidate.name === name) as ConfigEntry;
  for (const { entries, edits } of attemptsFor(config.file, document, entry, pending)) {
    const next = readConfigFile(applyEdits(config.file, edits));
    const expected = config.entries.flatMap((it) =>
      settingOf(it, entries.includes(it) ? pending.get(it.name) : undefined),
    );
    const actual = next.entries.flatMap((it) => settingOf(it, undefined));
    if (next.problem !== undefined || expected.sort().join('\0') !== actual.sort().join('\0')) continue;
    for (const done of entries) pending.delete(done.name);
    return next;
  }
  return undefined;
}

function settingOf({ name, value }: ConfigEntry, rewrite: Rewrite | undefined): string[] {
  const key = rewrite === undefined ? name : rewrite.to;
  return key === undefined ? [] : [`${uniformKey(key)}=${rewrite?.value ?? value}`];
}

/** Best first: the largest block that can move as a whole, down to the entry's own pair. */
function* attemptsFor(
  file: TextFile,
  document: ConfigDocument,
  entry: ConfigEntry,
  pending: Pending,
): Iterable<Attempt> {
  const root = document.root as YamlMapping;
  const { to, value } = pending.get(entry.name) as Rewrite;
  const chain = ownPairs(entry);
  for (const [depth, pair] of chain.entries()) {
    const pairs = chain.slice(0, depth + 1);
    const isInnermost = depth === chain.length - 1;
    const entries = document.entries.filter((other) => other.pairs[depth] === pair);
    if (to === undefined) {
      const allGo = entries.every(({ name }) => pending.has(name) && pending.get(name)?.to === undefined);
      if (isInnermost && allGo) yield { entries, edits: deletePair(file, root, pairs) };
      continue;
    }
    const path = commonDestination(pairs, entries, pending);
    if (path === undefined) continue;
    // A block that would land inside itself, or on one that exists, is merged key by key instead.
    const isOccupied = homeOf(root, [...path, '*']).rest.length === 1;
    if (!isInnermost && (value !== undefined || isOccupied || isAtOrUnder(to, joinSegments(pathOf(pairs))))) continue;
    const newValue = value === undefined ? undefined : replace(entry.valueSpan, yamlScalar(value));
    if (newValue !== undefined && !contains(pair, newValue)) continue;
    for (const move of [movePair, renameInPlace]) {
      const edits = move(file, { root, pairs, path, newValue });
      if (edits !== undefined) yield { entries, edits };
    }
  }
}

/** The pairs that hold the entry in the text, down to the first list or alias. */
function ownPairs({ pairs }: ConfigEntry): YamlPair[] {
  const last = pairs.findIndex(
    ({ value }, index) => value.kind !== 'mapping' || !value.pairs.includes(pairs[index + 1] as YamlPair),
  );
  return pairs.slice(0, last + 1);
}

/** The new path of a pair, if moving it there gives each of its entries the right key. */
function commonDestination(
  pairs: readonly YamlPair[],
  entries: readonly ConfigEntry[],
  pending: Pending,
): string[] | undefined {
  const depth = pathOf(pairs).length;
  const paths = entries.map(({ name }) => {
    const rewrite = pending.get(name);
    const below = segmentsOf(name).slice(depth);
    const segments = segmentsOf(rewrite?.to ?? '');
    const length = segments.length - below.length;
    const keepsValue = entries.length === 1 || rewrite?.value === undefined;
    const fits = length > 0 && keepsValue && isSameKey(joinSegments(segments.slice(length)), joinSegments(below));
    return fits ? segments.slice(0, length) : undefined;
  });
  const [first = []] = paths;
  return paths.every((path) => path && isSameKey(joinSegments(path), joinSegments(first))) ? first : undefined;
}
