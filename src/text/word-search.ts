import type { TextFile } from './text-file.ts';

/** Whether any of the words occurs in the file. */
export function mentions(file: TextFile, words: readonly string[]): boolean {
  return words.some((word) => file.text.includes(word));
}
