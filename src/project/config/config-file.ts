import { readPropertiesDocuments } from '../../syntax/properties.ts';
import { readYaml, type YamlMapping, type YamlPair, type YamlProblem } from '../../syntax/yaml.ts';
import { oncePerFile, type Span, spanOf, type TextFile } from '../../text/text-file.ts';
import { canonicalKey, uniformKey } from './keys.ts';
import { leavesOf, MOST_VISITS } from './yaml-leaves.ts';

/** One value that a file sets. Spans its line, or in YAML its innermost pair. */
export interface ConfigEntry extends Span {
  /** Canonical: `spring.datasource.driver-class-name`. An item of a YAML list ends in `[0]`. */
  readonly key: string;
  /** The whole key as the file spells it. */
  readonly name: string;
  /** Without quotes and escapes; placeholders stay. */
  readonly value: string;
  /** In YAML, only the innermost key. */
  readonly keySpan: Span;
  readonly valueSpan: Span;
  /** The profile, or the condition of its document, under which it applies. None when it always does. */
  readonly profile: string | undefined;
  readonly isTest: boolean;
  /** In YAML, the pairs that lead to it, outermost first. */
  readonly pairs: readonly YamlPair[];
}

export interface ConfigDocument extends Span {
  readonly profile: string | undefined;
  readonly entries: readonly ConfigEntry[];
  /** None in a properties file and in an empty YAML document. */
  readonly root: YamlMapping | undefined;
}

export interface ConfigFile {
  readonly path: string;
  readonly file: TextFile;
  readonly format: 'yaml' | 'properties';
  /** From its name: `dev` for `application-dev.yml`. */
  readonly profile: string | undefined;
  readonly isTest: boolean;
  readonly documents: readonly ConfigDocument[];
  readonly entries: readonly ConfigEntry[];
  /** Why it could not be read; it then has no documents. */
  readonly problem: YamlProblem | undefined;
}

type Setting = Omit<ConfigEntry, 'key' | 'profile' | 'isTest'>;

interface Content {
  readonly documents: readonly (Span & { settings: readonly Setting[]; root: YamlMapping | undefined })[];
  readonly problem?: YamlProblem;
}

const PROFILE_IN_NAME = /(?:^|\/)(?:application|bootstrap)-([^/]+)\.\w+$/;
const TEST_SOURCE_SET = /(?:^|\/)src\/(?:it|[\w-]*[tT]est\w*)\//;
const ACTIVATION = /^spring\.(?:profiles|config\.activate\.on(?:profile|cloudplatform))(?:\.\d+)?$/;

/** A `.properties`, `.yml` or `.yaml` file as Spring Boot loads it. */
export const readConfigFile: (file: TextFile) => ConfigFile = oncePerFile((file) => {
  const format = /\.ya?ml$/.test(file.path) ? 'yaml' : 'properties';
  const content = format === 'yaml' ? yamlContent(file) : propertiesContent(file);
  const fileProfile = PROFILE_IN_NAME.exec(file.path)?.[1];
  const isTest = TEST_SOURCE_SET.test(file.path);
  const documents = content.documents.map(({ settings, ...document }) => {
    const profile = conditionOf(settings) ?? fileProfile;
    const entries = settings.map((setting) => ({ ...setting, key: canonicalKey(setting.name), profile, isTest }));
    return { ...document, profile, entries };
  });
  const entries = documents.flatMap((document) => document.entries);
  return { path: file.path, file, format, profile: fileProfile, isTest, documents, entries, problem: content.problem };
});

function conditionOf(settings: readonly Setting[]): string | undefined {
  const conditions = settings.filter(({ name, value }) => value !== '' && ACTIVATION.test(uniformKey(name)));
  return conditions.length === 0 ? undefined : conditions.map(({ value }) => value).join(',');
}

function propertiesContent(file: TextFile): Content {
  const documents = readPropertiesDocuments(file).map(({ properties, ...span }) => ({
    ...span,
    root: undefined,
    settings: properties.map(({ key, ...property }) => ({ ...property, name: key, pairs: [] })),
  }));
  return { documents };
}

function yamlContent(file: TextFile): Content {
  const stream = readYaml(file);
  const documents = [];
  for (const { root: node, ...span } of stream.documents) {
    if (node !== undefined && node.kind !== 'mapping') {
      return unreadable(node, 'The document is not a mapping of keys to values');
    }
    const leaves = node === undefined ? [] : leavesOf(node);
    if (leaves === undefined) return unreadable(span, `Its aliases expand to more than ${MOST_VISITS} values`);
    const settings = leaves.map(({ name, value, node: leaf, pairs }) => {
      const { start, end, keySpan } = pairs.at(-1) as YamlPair;
      return {
        ...spanOf(file, start, end),
        name,
        value,
        keySpan,
        valueSpan: spanOf(file, leaf.start, leaf.end),
        pairs,
      };
    });
    documents.push({ ...span, root: node, settings });
  }
  return { documents, problem: stream.problem };
}

function unreadable(at: Span, cause: string): Content {
  return { documents: [], problem: { ...spanOf(at, at.start), cause } };
}
