import type { SourceFile } from '../../project/source-file.ts';
import { codeOf } from '../../syntax/lexical.ts';
import { takesCount } from './parameter-lists.ts';

/**
 * Whether a name may be used or declared with one of these parameter lists, judged by counting commas rather than
 * by parsing. A use without parentheses (a reference, an import, an attribute) may be any.
 */
export function mayTake(source: SourceFile, name: string, parameterLists: readonly string[]): boolean {
  const code = codeOf(source.file);
  const use = new RegExp(String.raw`::\s*${name}\b|\.${name}\s*;|\b${name}\s*[=<{]|\b${name}\s*\(`, 'g');
  return [...code.matchAll(use)].some(({ 0: text, index }) => {
    const count = text.endsWith('(') ? countAt(source, code, index + text.length) : undefined;
    return count === undefined || parameterLists.some((list) => takesCount(list, count));
  });
}

/** None where type arguments or a trailing lambda make the commas mislead. */
function countAt(source: SourceFile, code: string, start: number): number | undefined {
  let commas = 0;
  for (let offset = start, depth = 0; offset < code.length; offset++) {
    const character = code.charAt(offset);
    if ('([{'.includes(character)) depth++;
    else if (depth === 0 && character === ',') commas++;
    else if (depth === 0 && character === '<') return undefined;
    else if (')]}'.includes(character) && --depth < 0) {
      if (source.language === 'kotlin' && /^\s*\{/.test(code.slice(offset + 1, offset + 20))) return undefined;
      return source.text.slice(start, offset).trim() === '' ? 0 : commas + 1;
    }
  }
  return undefined;
}
