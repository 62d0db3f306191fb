// oxlint-disable-next-line no-restricted-imports -- it reads a table of Bootlift's own, not a repository
import { readFileSync } from 'node:fs';
import { lazy, remembered } from '../text/once-per.ts';

const LINE_FEED = 10;
const QUOTE = 34;

/**
 * Looks up the entries of `rules/<name>.json` that have a line to themselves, and parses only those asked for:
 * parsing a whole index takes longer than migrating a small project, which needs a hundredth of it.
 */
export function rowsOf<Row>(name: string): (key: string) => Row | undefined {
  const file = lazy(() => {
    const bytes = readFileSync(new URL(`../../rules/${name}.json`, import.meta.url));
    const starts = new Map<string, number>();
    for (let start = 0; start !== -1; start = bytes.indexOf(LINE_FEED, start + 1)) {
      const keyEnd = bytes[start + 1] === QUOTE ? bytes.indexOf(QUOTE, start + 2) : -1;
      // A row goes on after `"key":{` with its first key. The object around the rows ends its line there.
      if (keyEnd !== -1 && bytes[keyEnd + 3] === QUOTE)
        starts.set(bytes.toString('latin1', start + 2, keyEnd), keyEnd + 2);
    }
    return { bytes, starts, parsed: new Map<number, Row>() };
  });
  return (key) => {
    const { bytes, starts, parsed } = file();
    const start = starts.get(key);
    if (start === undefined) return undefined;
    const end = (): number => bytes.lastIndexOf('}', bytes.indexOf(LINE_FEED, start)) + 1;
    return remembered(parsed, start, () => JSON.parse(bytes.toString('utf8', start, end())) as Row);
  };
}
