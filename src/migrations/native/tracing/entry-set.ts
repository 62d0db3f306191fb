import { type Entry, isList, isObject, type Json, type JsonObject } from './metadata.ts';

// The fields that say what an entry is about. All others say what it allows, and add up.
const SUBJECT = new Set([
  'bundle',
  'condition',
  'customTargetConstructorClass',
  'glob',
  'interfaces',
  'module',
  'name',
  'pattern',
  'type',
]);

/** Metadata with one entry for each subject. */
export class EntrySet {
  readonly #entries = new Map<string, Entry>();

  constructor(entries: readonly Entry[] = []) {
    for (const entry of entries) this.add(entry);
  }

  /** In a fixed order, so that the same input gives the same files. */
  get entries(): Entry[] {
    return [...this.#entries].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, entry]) => entry);
  }

  add(entry: Entry): void {
    const known = this.#entries.get(keyOf(entry))?.value ?? {};
    const added = Object.entries(grantsBeyond(entry.value, known)).map(([field, grant]) => {
      const before = known[field];
      return [field, isList(grant) && isList(before) ? [...before, ...grant] : grant] as const;
    });
    this.#entries.set(keyOf(entry), {
      ...entry,
      value: { ...subjectOf(entry.value), ...known, ...Object.fromEntries(added) },
    });
  }

  /** The part of an entry that this set does not allow yet; none when it allows all of it. */
  beyond(entry: Entry): Entry | undefined {
    const known = this.#entries.get(keyOf(entry))?.value;
    if (known === undefined) return entry;
    const grants = grantsBeyond(entry.value, known);
    return Object.keys(grants).length === 0 ? undefined : { ...entry, value: { ...subjectOf(entry.value), ...grants } };
  }
}

function keyOf({ file, section, value }: Entry): string {
  return canonical([file, section, subjectOf(value)]);
}

function subjectOf(value: JsonObject): JsonObject {
  // Without any such field, as for a foreign call, the entry as a whole is its own subject.
  const fields = Object.entries(value).filter(([field]) => SUBJECT.has(field));
  return fields.length === 0 ? value : Object.fromEntries(fields);
}

function grantsBeyond(value: JsonObject, known: JsonObject): JsonObject {
  const subject = subjectOf(value);
  const grants = Object.entries(value).flatMap(([field, grant]): [string, Json][] => {
    const before = known[field];
    if (field in subject || grant === false) return [];
    if (!isList(grant)) return before === undefined || before === false ? [[field, grant]] : [];
    const listed = new Set(isList(before) ? before.map(canonical) : []);
    const unlisted = grant.filter((member) => !listed.has(canonical(member)));
    return unlisted.length === 0 ? [] : [[field, unlisted]];
  });
  return Object.fromEntries(grants);
}

function canonical(json: Json): string {
  return JSON.stringify(json, (_, inner: Json) =>
    isObject(inner) ? Object.fromEntries(Object.entries(inner).sort(([a], [b]) => (a < b ? -1 : 1))) : inner,
  );
}
