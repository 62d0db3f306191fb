import { decode, type Encoding, UTF_8 } from './encoding.ts';
import { oncePer } from './once-per.ts';

/** One version of a file. It never changes, so whatever is derived from it can be cached by identity. */
export interface TextFile {
  /** From the repository root, with forward slashes. */
  readonly path: string;
  /** Without the BOM, with the file's own line ends. */
  readonly text: string;
  readonly encoding: Encoding;
}

/** UTF-16 offsets into a text; `end` is exclusive. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** A range in a file. Every syntax node and every element of the model is one. */
export interface Span extends Range {
  readonly path: string;
}

export function readTextFile(path: string, bytes: Uint8Array): TextFile {
  return { path, ...decode(bytes) };
}

export function newTextFile(path: string, text: string): TextFile {
  return { path, text, encoding: UTF_8 };
}

export function spanOf(file: { readonly path: string }, start: number, end: number = start): Span {
  return { path: file.path, start, end };
}

export function contains(outer: Range, inner: Range): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

/** Makes `read` run once for each version of a file. */
export function oncePerFile<Value>(read: (file: TextFile) => Value): (file: TextFile) => Value {
  return oncePer(read);
}
