import { oncePerFile, type TextFile } from '../../text/text-file.ts';
import { type Collected, parseBlock } from './parser.ts';
import type { Script } from './script.ts';
import { tokenize } from './tokens.ts';

/** Throws an `InputError` when a bracket, string or comment is left open. */
export const readScript: (file: TextFile) => Script = oncePerFile((file) => {
  const dialect = /\.kts?$/.test(file.path) ? 'kotlin' : 'groovy';
  const collected: Collected = { file, statements: [], references: [] };
  const whole = { start: 0, end: file.text.length, children: tokenize(file, dialect) };
  return { ...collected, dialect, root: parseBlock(collected, whole, { scope: [], parent: undefined }) };
});
