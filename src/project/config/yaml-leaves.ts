import type { YamlMapping, YamlNode, YamlPair } from '../../syntax/yaml.ts';
import { joinSegments } from './keys.ts';

/** A value of a YAML document under the flat name that Spring Boot gives it. */
export interface YamlLeaf {
  readonly name: string;
  readonly value: string;
  readonly node: YamlNode;
  /** The pairs that lead to it, outermost first. */
  readonly pairs: readonly YamlPair[];
}

const MERGE_KEY = '<<';
const NULL = /^(?:~|null|Null|NULL)$/;

/** Aliases of aliases multiply, so a few lines can stand for billions of values. */
export const MOST_VISITS = 200_000;

/** None when aliases expand beyond `MOST_VISITS` nodes. */
export function leavesOf(root: YamlMapping): YamlLeaf[] | undefined {
  const leaves: YamlLeaf[] = [];
  const merged = new Map<YamlMapping, YamlPair[]>();
  let visits = 0;

  const visit = (node: YamlNode | undefined, name: string, pairs: readonly YamlPair[]): void => {
    if (node === undefined || ++visits > MOST_VISITS) return;
    if (node.kind === 'alias') {
      visit(node.target, name, pairs);
    } else if (node.kind === 'mapping') {
      for (const pair of pairsOf(node, merged)) {
        visit(pair.value, name === '' ? pair.key : joinSegments([name, pair.key]), [...pairs, pair]);
      }
    } else if (node.kind === 'sequence' && node.items.length > 0) {
      node.items.forEach((item, index) => visit(item, `${name}[${index}]`, pairs));
    } else {
      const isText = node.kind === 'scalar' && !(NULL.test(node.value) && node.end - node.start === node.value.length);
      leaves.push({ name, value: isText ? node.value : '', node, pairs });
    }
  };

  visit(root, '', []);
  return visits > MOST_VISITS ? undefined : leaves;
}

/** Its own pairs, then those that `<<` brings in and that it does not override. */
function pairsOf(mapping: YamlMapping, known: Map<YamlMapping, YamlPair[]>): YamlPair[] {
  const cached = known.get(mapping);
  if (cached !== undefined) return cached;
  const own = mapping.pairs.filter((pair) => pair.key !== MERGE_KEY);
  const inherited = mapping.pairs
    .filter((pair) => pair.key === MERGE_KEY)
    .flatMap(({ value }) => (value.kind === 'sequence' ? value.items : [value]))
    .map((source) => (source.kind === 'alias' ? source.target : source))
    .flatMap((source) => (source?.kind === 'mapping' ? pairsOf(source, known) : []));
  const byKey = new Map<string, YamlPair>();
  for (const pair of [...own, ...inherited]) if (!byKey.has(pair.key)) byKey.set(pair.key, pair);
  const pairs = [...byKey.values()];
  known.set(mapping, pairs);
  return pairs;
}
