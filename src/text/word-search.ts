import { oncePerFile, type TextFile } from './text-file.ts';

// Rules look for thousands of words in thousands of files. A bit for each run of four characters in a file rules
// out nearly all of them without a search.
const RUN = 4;

const filterOf = oncePerFile(({ text }): Int32Array => {
  const bits = new Int32Array(2 ** Math.max(Math.ceil(Math.log2(text.length + 1)) - 4, 4));
  const mask = bits.length * 32 - 1;
  for (let index = 0, run = 0; index < text.length; index++) {
    run = nextRun(run, text, index);
    const bit = hashOf(run) & mask;
    bits[bit >>> 5] = (bits[bit >>> 5] as number) | (1 << bit);
  }
  return bits;
});

/** Whether any of the words occurs in the file. */
export function mentions(file: TextFile, words: readonly string[]): boolean {
  const bits = filterOf(file);
  for (const word of words) if (mayContain(bits, word) && file.text.includes(word)) return true;
  return false;
}

function mayContain(bits: Int32Array, word: string): boolean {
  const mask = bits.length * 32 - 1;
  // From the end, where qualified names differ.
  for (let end = word.length; end >= RUN; end -= 2) {
    let run = 0;
    for (let index = end - RUN; index < end; index++) run = nextRun(run, word, index);
    const bit = hashOf(run) & mask;
    if (((bits[bit >>> 5] as number) & (1 << bit)) === 0) return false;
  }
  return true;
}

/** The last four characters, a byte each. */
function nextRun(run: number, text: string, index: number): number {
  return (run << 8) | (text.charCodeAt(index) & 0xff);
}

function hashOf(run: number): number {
  return Math.imul(run, 0x9e3779b1) >>> 11;
}
