import { escapePropertyValue } from '../../syntax/properties.ts';
import { type YamlMapping, type YamlPair, yamlScalar } from '../../syntax/yaml.ts';
import { type Edit, insert } from '../../text/edit.ts';
import type { TextFile } from '../../text/text-file.ts';
import type { ConfigDocument, ConfigFile } from './config-file.ts';
import { segmentsOf } from './keys.ts';
import { blockEnd, columnOf, homeOf, isSpacedOut, keysAt, openParents, yamlIndentWidth } from './yaml-layout.ts';

export interface NewEntry {
  readonly key: string;
  readonly value: string;
  /** One short line of ASCII, without the `#`. */
  readonly comment: string;
}

/** Adds an entry in the file's own style: to a document, or else to the part of the file that always applies. */
export function addEntry(config: ConfigFile, entry: NewEntry, into?: ConfigDocument): Edit {
  const { file, format, documents } = config;
  const open = documents.filter(({ profile }) => profile === config.profile);
  const document = into ?? open.find(({ entries }) => entries.length > 0) ?? open[0];
  if (document?.root !== undefined) return addToMapping(file, document.root, entry);

  const lines = format === 'yaml' ? yamlLines(entry, segmentsOf(entry.key), 0, file) : propertyLines(entry, config);
  if (document !== undefined || documents.length === 0) {
    return append(file, document?.end ?? file.text.length, lines);
  }
  // Every document is conditional. A new one goes first, so that they still override it.
  const isOpened = format === 'yaml' && file.text.startsWith('---', documents[0]?.start);
  const separator = format === 'yaml' ? '---' : '#---';
  const start = format === 'yaml' ? (documents[0]?.start ?? 0) : (config.entries[0]?.start ?? 0);
  return insert(file, start, `${[...lines, ...(isOpened ? [] : [separator])].join('\n')}\n`);
}

function propertyLines({ key, value, comment }: NewEntry, { file, entries }: ConfigFile): string[] {
  const separators = entries.map(({ keySpan, valueSpan }) => file.text.slice(keySpan.end, valueSpan.start));
  const usual = [' = ', ': ', '= '].find(
    (it) => separators.filter((other) => other === it).length * 2 > entries.length,
  );
  return [`# ${comment}`, `${key}${usual ?? '='}${escapePropertyValue(value)}`];
}

function yamlLines({ value, comment }: NewEntry, keys: readonly string[], column: number, file: TextFile): string[] {
  const { lines, indent } = openParents(keys, column, yamlIndentWidth(file.text));
  return [...lines, `${indent}# ${comment}`, `${indent}${keys.at(-1)}: ${yamlScalar(value)}`];
}

function addToMapping(file: TextFile, root: YamlMapping, entry: NewEntry): Edit {
  if (root.isFlow) {
    const pair = `${JSON.stringify(entry.key)}: ${JSON.stringify(entry.value)}`;
    return insert(file, root.start + 1, root.pairs.length === 0 ? pair : `${pair}, `);
  }
  const home = homeOf(root, segmentsOf(entry.key));
  const last = home.mapping.pairs.at(-1) as YamlPair;
  const lines = yamlLines(entry, keysAt(home), columnOf(file.text, last.start), file);
  const gap = home.mapping === root && isSpacedOut(file.text, root) ? '\n' : '';
  return insert(file, blockEnd(file.text, last), `\n${gap}${lines.join('\n')}`);
}

/** Puts lines after the last text before `end`, with a blank line between. */
function append(file: TextFile, end: number, lines: readonly string[]): Edit {
  const before = file.text.slice(0, end);
  const contentEnd = before.trimEnd().length;
  if (contentEnd === 0) return insert(file, 0, `${lines.join('\n')}\n`);
  // Spaces at the end of a property belong to its value.
  const lineBreak = before.slice(contentEnd).search(/[\r\n]/);
  return insert(file, lineBreak === -1 ? end : contentEnd + lineBreak, `\n\n${lines.join('\n')}`);
}
