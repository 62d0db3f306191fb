import { InputError } from '../../text/input-error.ts';
import { lineAt } from '../../text/lines.ts';
import type { Range, TextFile } from '../../text/text-file.ts';
import type { Dialect } from './script.ts';

export interface Token extends Range {
  readonly kind: 'word' | 'number' | 'symbol' | 'string' | 'group' | 'text' | 'code';
  /** For a string its quote, for a group its opening bracket. */
  readonly text: string;
  readonly startsLine: boolean;
  /** What a group or an interpolation (`code`) holds; for a string, its `text` and `code` parts. */
  readonly children: readonly Token[];
}

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };
const MAX_DEPTH = 200;
const BLANK = /(?:\s|\\\r?\n)+|\/\/.*|^#!.*/y;
const WORD = /[\p{L}_$][\p{L}\p{N}_$]*|`[^`\n]+`/uy;
const NUMBER = /\d\w*(?:\.\d\w*)*/y;
const SYMBOL = /->|\?\.|\*\.|\?:|::|<<|&&|\|\||\+\+|--|!!|\.\.|[=!]=[=~]?|=~|[-+*/<>%|&]=|[^]/y;
const QUOTE = /"""|'''|"|'/y;
const SHORT_INTERPOLATION = { groovy: /\$[A-Za-z_]\w*(?:\.[A-Za-z_]\w*)*/y, kotlin: /\$[A-Za-z_]\w*/y };

/** Splits a script into tokens, with brackets and strings as trees. Comments are left out. */
export function tokenize(file: TextFile, dialect: Dialect): Token[] {
  return new Tokenizer(file, dialect).readUntil(undefined, 0);
}

class Tokenizer {
  readonly #file: TextFile;
  readonly #text: string;
  readonly #dialect: Dialect;
  #at = 0;

  constructor(file: TextFile, dialect: Dialect) {
    this.#file = file;
    this.#text = file.text;
    this.#dialect = dialect;
  }

  /** Reads up to and over the bracket that closes the one at `opening`. */
  readUntil(opening: number | undefined, depth: number): Token[] {
    if (depth > MAX_DEPTH) throw this.#error(`brackets nest more than ${MAX_DEPTH} deep`, this.#at);
    const opener = opening === undefined ? '' : this.#text.charAt(opening);
    const tokens: Token[] = [];
    for (;;) {
      const startsLine = this.#skipBlanks();
      const start = this.#at;
      const next = this.#text[start];
      if (next === undefined && opening !== undefined) throw this.#error(`this \`${opener}\` is never closed`, opening);
      if (next === CLOSERS[opener]) {
        this.#at++;
        return tokens;
      }
      if (next === ')' || next === ']' || next === '}') throw this.#error(`this \`${next}\` closes nothing`, start);
      tokens.push({ ...this.#read(tokens.at(-1), depth), start, end: this.#at, startsLine });
    }
  }

  #read(previous: Token | undefined, depth: number): Pick<Token, 'kind' | 'text' | 'children'> {
    const first = this.#text.charAt(this.#at);
    if (first in CLOSERS) return { kind: 'group', text: first, children: this.readUntil(this.#at++, depth + 1) };
    const quote = this.#take(QUOTE) ?? this.#takeSlash(previous);
    if (quote !== undefined) return { kind: 'string', text: quote, children: this.#readString(quote, depth) };
    const word = this.#take(WORD);
    if (word !== undefined) return { kind: 'word', text: word.replaceAll('`', ''), children: [] };
    const number = this.#take(NUMBER);
    return { kind: number === undefined ? 'symbol' : 'number', text: number ?? this.#take(SYMBOL) ?? '', children: [] };
  }

  /** In Groovy, a slash where no operand precedes it opens a string. */
  #takeSlash(previous: Token | undefined): string | undefined {
    if (this.#dialect !== 'groovy') return undefined;
    const expectsOperand =
      previous === undefined ||
      (previous.kind === 'symbol' && previous.text !== '++' && previous.text !== '--') ||
      (previous.kind === 'word' && ['return', 'case', 'in', 'assert'].includes(previous.text));
    return this.#take(expectsOperand ? /\$?\//y : /\$\//y);
  }

  #readString(quote: string, depth: number): Token[] {
    const opening = this.#at - quote.length;
    const closer = quote === '$/' ? '/$' : quote;
    const isRaw = quote === '$/' || (quote === '"""' && this.#dialect === 'kotlin');
    const parts: Token[] = [];
    let textStart = this.#at;
    const endText = (end: number): void => {
      if (end > textStart) parts.push(this.#leaf('text', textStart, end));
    };
    // A raw string that ends in a quote has four in a row.
    while (!this.#text.startsWith(closer, this.#at) || (isRaw && this.#text.startsWith('""""', this.#at))) {
      const start = this.#at;
      const next = this.#text[start];
      const isCut = next === undefined || (next === '\n' && (quote === '"' || quote === "'"));
      if (isCut) throw this.#error('this string is never closed', opening);
      const code = next === '$' && !quote.startsWith("'") ? this.#readInterpolation(depth) : undefined;
      if (code !== undefined) {
        endText(start);
        parts.push({ ...this.#leaf('code', start, this.#at), children: code });
        textStart = this.#at;
      } else {
        const escapes = next === '\\' && !isRaw && (quote !== '/' || this.#text[start + 1] === '/');
        this.#at += escapes ? (this.#text.startsWith('\r\n', start + 1) ? 3 : 2) : 1;
      }
    }
    endText(this.#at);
    this.#at += closer.length;
    return parts;
  }

  #readInterpolation(depth: number): Token[] | undefined {
    const start = this.#at + 1;
    if (this.#take(/\$\{/y) !== undefined) return this.readUntil(start, depth + 1);
    const names = this.#take(SHORT_INTERPOLATION[this.#dialect])?.slice(1);
    if (names === undefined) return undefined;
    return [...names.matchAll(/\w+|\./g)].map(({ 0: text, index }) =>
      this.#leaf(text === '.' ? 'symbol' : 'word', start + index, start + index + text.length),
    );
  }

  /** Skips white space and comments, and says whether a line ended in them. */
  #skipBlanks(): boolean {
    let lineEnded = false;
    for (;;) {
      const blank = this.#take(BLANK);
      if (blank !== undefined) lineEnded ||= blank.replace(/\\\r?\n/g, '').includes('\n');
      else if (this.#text.startsWith('/*', this.#at)) this.#skipComment();
      else return lineEnded;
    }
  }

  #skipComment(): void {
    // Only Kotlin's comments nest.
    const marks = this.#dialect === 'kotlin' ? /\/\*|\*\//g : /\*\//g;
    marks.lastIndex = this.#at + 2;
    for (let open = 1; open > 0; ) {
      const mark = marks.exec(this.#text);
      if (mark === null) throw this.#error('this comment is never closed', this.#at);
      open += mark[0] === '/*' ? 1 : -1;
    }
    this.#at = marks.lastIndex;
  }

  #take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#at;
    const taken = pattern.exec(this.#text)?.[0];
    this.#at += taken?.length ?? 0;
    return taken;
  }

  #leaf(kind: Token['kind'], start: number, end: number): Token {
    return { kind, start, end, text: this.#text.slice(start, end), startsLine: false, children: [] };
  }

  #error(cause: string, offset: number): InputError {
    const place = { path: this.#file.path, line: lineAt(this.#text, offset) };
    return new InputError('malformed', `the Gradle script cannot be read: ${cause}`, place);
  }
}
