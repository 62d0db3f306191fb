import { oncePerFile, type Span, spanOf, type TextFile } from '../text/text-file.ts';

/** Spans from its key to the end of its value, over continued lines. */
export interface Property extends Span {
  /** With escapes undone, as is the value. */
  readonly key: string;
  readonly keySpan: Span;
  readonly value: string;
  readonly valueSpan: Span;
}

/** Spring Boot splits a file at lines that read `#---`. */
export interface PropertiesDocument extends Span {
  readonly properties: readonly Property[];
}

const BLANK = String.raw`[ \t\f]`;
const CONTINUATION = String.raw`\\(?:\r\n?|\n)${BLANK}*`;
const GAP = `(?:${BLANK}|${CONTINUATION})*`;
const KEY = String.raw`(?:${CONTINUATION}|\\.|[^\\=: \t\f\r\n])*`;
const VALUE = String.raw`(?:[^\\\r\n]+|${CONTINUATION}|\\[^]?)*`;
const LINE = new RegExp(String.raw`([#!][^\r\n]*)|(?=[^ \t\f\r\n])(${KEY})${GAP}[=:]?${GAP}(${VALUE})`, 'g');
const ESCAPE = new RegExp(String.raw`${CONTINUATION}|\\(u[0-9a-fA-F]{4}|[^]?)`, 'g');
const ESCAPED: Readonly<Record<string, string>> = { t: '\t', n: '\n', r: '\r', f: '\f' };
const SEPARATOR = /^[#!]---[ \t\f]*$/;

/** Any text is a valid properties file, so this never fails. There is always a first document. */
export const readPropertiesDocuments: (file: TextFile) => readonly PropertiesDocument[] = oncePerFile((file) => {
  const lines = [...file.text.matchAll(LINE)];
  const documents: PropertiesDocument[] = [];
  let properties: Property[] = [];
  let start = 0;
  for (const [index, line] of lines.entries()) {
    if (line[1] === undefined) {
      properties.push(propertyOf(file, line));
    } else if (isSeparator(line, lines[index - 1], lines[index + 1])) {
      documents.push({ ...spanOf(file, start, line.index), properties });
      properties = [];
      start = line.index + line[0].length;
    }
  }
  return [...documents, { ...spanOf(file, start, file.text.length), properties }];
});

/** Every property of the file, in order. */
export function readProperties(file: TextFile): Property[] {
  return readPropertiesDocuments(file).flatMap((document) => document.properties);
}

/** A value as a properties file must spell it, whatever its encoding. */
export function escapePropertyValue(value: string): string {
  return value.replace(/^ |\\|[^ -~]/g, (character) =>
    character === ' ' || character === '\\'
      ? `\\${character}`
      : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

function propertyOf(file: TextFile, line: RegExpExecArray): Property {
  const [whole, , key = '', value = ''] = line;
  const end = line.index + whole.length;
  return {
    ...spanOf(file, line.index, end),
    key: unescaped(key),
    keySpan: spanOf(file, line.index, line.index + key.length),
    value: unescaped(value),
    valueSpan: spanOf(file, end - value.length, end),
  };
}

function unescaped(written: string): string {
  return written.replace(ESCAPE, (_, code: string = '') =>
    code.length > 1 ? String.fromCharCode(Number.parseInt(code.slice(1), 16)) : (ESCAPED[code] ?? code),
  );
}

// Next to another comment, `#---` is only a ruler.
function isSeparator(line: RegExpExecArray, before?: RegExpExecArray, after?: RegExpExecArray): boolean {
  const startsLine = line.index === 0 || /[\r\n]/.test(line.input.charAt(line.index - 1));
  return startsLine && SEPARATOR.test(line[0]) && before?.[1]?.[0] !== line[0][0] && after?.[1] === undefined;
}
