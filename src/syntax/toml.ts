import { InputError } from '../text/input-error.ts';
import { lineAt } from '../text/lines.ts';
import { oncePerFile, type Span, spanOf, type TextFile } from '../text/text-file.ts';

// The part of TOML that version catalogs use, with the offsets that editing needs and TOML libraries do not give.

/** Spans `key = value`. */
export interface TomlEntry extends Span {
  /** With the table's name before it, for an entry at the top level. */
  readonly key: readonly string[];
  readonly value: TomlValue;
}

/** A string's span takes in its quotes. `scalar` is a boolean or a number. */
export type TomlValue = Span &
  (
    | { readonly kind: 'string' | 'scalar'; readonly text: string }
    | { readonly kind: 'table'; readonly entries: readonly TomlEntry[] }
    | { readonly kind: 'array'; readonly items: readonly TomlValue[] }
  );

const BLANK = /(?:\s|#.*)*/y;
const STRING = /"(?:[^"\\\n]|\\.)*"|'[^'\n]*'/y;
const MAX_DEPTH = 20;

/** Throws an `InputError` at the first thing that is not TOML. */
export const readToml: (file: TextFile) => readonly TomlEntry[] = oncePerFile((file) => new Reader(file).document());

class Reader {
  readonly #file: TextFile;
  #at = 0;

  constructor(file: TextFile) {
    this.#file = file;
  }

  document(): TomlEntry[] {
    const entries: TomlEntry[] = [];
    let table: string[] = [];
    while (this.#skipBlanks() < this.#file.text.length) {
      if (this.#take(/\[/y) === undefined) {
        entries.push(this.#entry(table, 0));
      } else {
        table = this.#key();
        this.#expect(/\]/y, '`]`');
      }
    }
    return entries;
  }

  #entry(table: readonly string[], depth: number): TomlEntry {
    const start = this.#at;
    const key = [...table, ...this.#key()];
    this.#expect(/=[ \t]*/y, '`=`');
    const value = this.#value(depth);
    return { ...this.#spanFrom(start), key, value };
  }

  #key(): string[] {
    const names: string[] = [];
    do {
      this.#take(/[ \t]*/y);
      names.push(this.#take(STRING)?.slice(1, -1) ?? this.#expect(/[\w-]+/y, 'a key'));
      this.#take(/[ \t]*/y);
    } while (this.#take(/\./y) !== undefined);
    return names;
  }

  #value(depth: number): TomlValue {
    const start = this.#at;
    if (depth < MAX_DEPTH && this.#take(/\{/y) !== undefined) {
      const entries = this.#listUntil(/\}/y, () => this.#entry([], depth + 1));
      return { ...this.#spanFrom(start), kind: 'table', entries };
    }
    if (depth < MAX_DEPTH && this.#take(/\[/y) !== undefined) {
      const items = this.#listUntil(/\]/y, () => this.#value(depth + 1));
      return { ...this.#spanFrom(start), kind: 'array', items };
    }
    const string = this.#take(STRING);
    const text = string?.slice(1, -1) ?? this.#expect(/[\w.+-]+/y, 'a value');
    return { ...this.#spanFrom(start), kind: string === undefined ? 'scalar' : 'string', text };
  }

  #listUntil<Item>(closer: RegExp, read: () => Item): Item[] {
    const items: Item[] = [];
    for (this.#skipBlanks(); this.#take(closer) === undefined; this.#skipBlanks()) {
      items.push(read());
      this.#skipBlanks();
      this.#expect(/,|(?=[\]}])/y, 'a comma or a closing bracket');
    }
    return items;
  }

  #skipBlanks(): number {
    this.#take(BLANK);
    return this.#at;
  }

  #take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#at;
    const taken = pattern.exec(this.#file.text)?.[0];
    this.#at += taken?.length ?? 0;
    return taken;
  }

  #expect(pattern: RegExp, what: string): string {
    const taken = this.#take(pattern);
    if (taken !== undefined) return taken;
    const place = { path: this.#file.path, line: lineAt(this.#file.text, this.#at) };
    throw new InputError('malformed', `the version catalog cannot be read: expected ${what}`, place);
  }

  #spanFrom(start: number): Span {
    return spanOf(this.#file, start, this.#at);
  }
}
