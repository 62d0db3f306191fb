import { stripVTControlCharacters } from 'node:util';

const ACTIONS_PREFIX = /^\uFEFF?\d{4}-\d\d-\d\dT[\d:.]+Z (?:##\[(?:error|warning)\])?/;
// Long enough for a chain of nested bean errors, and short enough that no pattern can run away on it.
const LONGEST_LINE = 4000;

/** A log's lines without colour codes and without the timestamps of GitHub Actions. */
export function cleanLines(log: string): string[] {
  return log
    .split(/\r\n|[\r\n]/)
    .map((line) => stripVTControlCharacters(line.slice(0, LONGEST_LINE)).replace(ACTIONS_PREFIX, '').trimEnd());
}

/** The lines after `index`, up to the first that `belongs` rejects. */
export function linesAfter(
  lines: readonly string[],
  index: number,
  belongs: (line: string) => boolean,
  most = 20,
): string[] {
  const next = lines.slice(index + 1, index + 1 + most);
  const end = next.findIndex((line) => !belongs(line));
  return end === -1 ? next : next.slice(0, end);
}
