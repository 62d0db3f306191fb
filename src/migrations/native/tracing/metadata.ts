import { InputError } from '../../../text/input-error.ts';
import { fileNameOf } from '../../../text/paths.ts';
import type { TextFile } from '../../../text/text-file.ts';

// GraalVM's metadata files, in the separate `*-config.json` form and as `reachability-metadata.json`.
// All of them are lists of entries under some keys, so one model serves them all.

export type Json = string | number | boolean | null | readonly Json[] | JsonObject;
export interface JsonObject {
  readonly [key: string]: Json;
}

export interface Entry {
  /** The name of the file that such an entry belongs in. */
  readonly file: string;
  /** The keys that lead to its list; none where the file is the list. */
  readonly section: readonly string[];
  readonly value: JsonObject;
}

export const METADATA_FILE =
  /(?:^|\/)(?:(?:reflect|jni|proxy|resource|serialization)-config|reachability-metadata)\.json$/;

export function readEntries({ path, text }: TextFile): Entry[] {
  const file = fileNameOf(path);
  const malformed = (cause: string): InputError =>
    new InputError('malformed', `is not GraalVM metadata: ${cause}`, { path });
  const entriesIn = (json: Json, section: readonly string[]): Entry[] => {
    if (isObject(json)) {
      return Object.entries(json).flatMap(([key, inner]) =>
        key === 'comment' ? [] : entriesIn(inner, [...section, key]),
      );
    }
    if (!isList(json)) throw malformed(`${section.join('.') || 'its content'} should be a list`);
    return json.map((item) => {
      // The first form of a proxy entry was the bare list of its interfaces.
      const value = isList(item) ? { interfaces: item } : item;
      if (!isObject(value)) throw malformed(`${JSON.stringify(item)} should be an object`);
      return { file, section: currentSection(file, section), value };
    });
  };
  try {
    return entriesIn(JSON.parse(text) as Json, []);
  } catch (error) {
    throw error instanceof SyntaxError ? malformed(error.message) : error;
  }
}

// Two files began as plain lists and were given more structure later.
function currentSection(file: string, section: readonly string[]): readonly string[] {
  if (file === 'serialization-config.json' && section.length === 0) return ['types'];
  if (file === 'resource-config.json' && section.join() === 'resources') return ['resources', 'includes'];
  return section;
}

/** The text of one file that holds these entries. */
export function writeEntries(file: string, entries: readonly Entry[]): string {
  return `${JSON.stringify(nest(entries, 0, REQUIRED_LISTS[file]), undefined, 2)}\n`;
}

const REQUIRED_LISTS: Readonly<Record<string, JsonObject>> = {
  'serialization-config.json': { types: [], lambdaCapturingTypes: [] },
};

function nest(entries: readonly Entry[], depth: number, defaults: JsonObject = {}): Json {
  const keys = [...new Set(entries.flatMap((entry) => entry.section[depth] ?? []))];
  if (keys.length === 0) return entries.map((entry) => entry.value);
  const under = (key: string): Entry[] => entries.filter((entry) => entry.section[depth] === key);
  return { ...defaults, ...Object.fromEntries(keys.map((key) => [key, nest(under(key), depth + 1)])) };
}

export function isList(json: Json | undefined): json is readonly Json[] {
  return Array.isArray(json);
}

export function isObject(json: Json | undefined): json is JsonObject {
  return typeof json === 'object' && json !== null && !isList(json);
}
