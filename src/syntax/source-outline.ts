import { oncePerFile, type TextFile } from '../text/text-file.ts';
import { buildOutline } from './build-outline.ts';
import { readHeader } from './header.ts';
import { javaReader } from './java/reader.ts';
import { kotlinReader } from './kotlin/reader.ts';
import { parseKotlin } from './kotlin/repair.ts';
import type { Language, Outline } from './outline.ts';
import { parse } from './parser.ts';

export function languageOf(path: string): Language | undefined {
  if (path.endsWith('.java')) return 'java';
  return path.endsWith('.kt') ? 'kotlin' : undefined;
}

export const readOutline: (file: TextFile) => Outline = oncePerFile((file) => {
  const { packageName } = readHeader(file);
  return languageOf(file.path) === 'kotlin'
    ? buildOutline(parseKotlin(file), packageName, kotlinReader)
    : buildOutline(parse(file, 'java'), packageName, javaReader);
});
