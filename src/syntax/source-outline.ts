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

const withErrors = new WeakSet<TextFile>();

export const readOutline: (file: TextFile) => Outline = oncePerFile((file) => {
  const { packageName } = readHeader(file);
  const outline =
    languageOf(file.path) === 'kotlin'
      ? buildOutline(parseKotlin(file), packageName, kotlinReader)
      : buildOutline(parse(file, 'java'), packageName, javaReader);
  if (outline.errors.length > 0) withErrors.add(file);
  return outline;
});

/** Whether something had to parse the file and could not parse all of it. It does not parse. */
export function hasFailedToParse(file: TextFile): boolean {
  return withErrors.has(file);
}
