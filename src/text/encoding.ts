import { isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import type Iconv from 'iconv-lite';

export interface Encoding {
  readonly charset: 'utf-8' | 'utf-16le' | 'utf-16be' | 'gbk' | 'latin1';
  readonly bom: boolean;
  /** Its lines end in a carriage return alone; the text has line feeds instead, which is what the readers know. */
  readonly hasBareReturns?: true;
}

export const UTF_8: Encoding = { charset: 'utf-8', bom: false };

const BOM = '\uFEFF';

/**
 * Bytes as text, such that `encode` gives the same bytes back. An unknown one-byte code page is read as
 * Latin-1: its letters may look wrong, but rules match and write ASCII only, so none is changed.
 */
export function decode(bytes: Uint8Array): { text: string; encoding: Encoding } {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const charset = detectCharset(buffer);
  const text = toText(buffer, charset);
  const bom = text.startsWith(BOM);
  const content = bom ? text.slice(1) : text;
  if (content.includes('\n') || !content.includes('\r')) return { text: content, encoding: { charset, bom } };
  return { text: content.replaceAll('\r', '\n'), encoding: { charset, bom, hasBareReturns: true } };
}

export function encode(text: string, { charset, bom, hasBareReturns }: Encoding): Uint8Array {
  const marked = (bom ? BOM : '') + (hasBareReturns ? text.replaceAll('\n', '\r') : text);
  if (charset === 'gbk') return iconv().encode(marked, 'gbk');
  if (charset === 'utf-16be') return Buffer.from(marked, 'utf16le').swap16();
  return Buffer.from(marked, charset);
}

function toText(buffer: Buffer, charset: Encoding['charset']): string {
  if (charset === 'gbk') return iconv().decode(buffer, 'gbk');
  if (charset === 'utf-16be') return Buffer.from(buffer).swap16().toString('utf16le');
  return buffer.toString(charset);
}

function detectCharset(buffer: Buffer): Encoding['charset'] {
  const [first, second] = buffer;
  if (buffer.length % 2 === 0) {
    // Without a mark, UTF-16 shows in the zero half of the ASCII character that any source file starts with.
    if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
    if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  }
  if (isUtf8(buffer)) return 'utf-8';
  return isGbk(buffer) ? 'gbk' : 'latin1';
}

// The second byte of a GBK character can be `\` or `{`, which would derail a parser that read it as Latin-1.
function isGbk(buffer: Buffer): boolean {
  const pairs = buffer.toString('latin1').match(/[\x81-\xfe][^]/g) ?? [];
  const chinese = pairs.filter((pair) => pair.charCodeAt(1) >= 0x80);
  if (chinese.length * 2 < pairs.length) return false;
  return buffer.equals(iconv().encode(iconv().decode(buffer, 'gbk'), 'gbk'));
}

function iconv(): typeof Iconv {
  return createRequire(import.meta.url)('iconv-lite') as typeof Iconv;
}
