// oxlint-disable-next-line no-restricted-imports -- it reads a table of Bootlift's own, not a repository
import { readFileSync } from 'node:fs';
import { lazy } from '../text/once-per.ts';

const LINE_FEED = 10;
const QUOTE = 34;

/**
 * Looks up the entries of `rules/<name>.json` that have a line to themselves, and parses only those asked for:
 * parsing a whole index takes longer than migrating a small project, which needs a hundredth of it.
 */
export function rowsOf<Row>(name: string): (key: string) => Row | undefined {
  const rows = lazy(() => {
    const bytes = readFileSync(new URL(`../../rules/${name}.json`, import.meta.url));
    const byKey = new Map<string, () => Row>();
    for (let start = 0, end = 0; (end = bytes.indexOf(LINE_FEED, start)) !== -1; start = end + 1) {
      const keyEnd = bytes[start] === QUOTE ? bytes.indexOf(QUOTE, start + 1) : end;
      const value = bytes.subarray(keyEnd + '":'.length, end);
      if (value.at(0) !== '{'.charCodeAt(0) || !value.includes('}')) continue;
      const parse = (): Row => JSON.parse(value.toString('utf8', 0, value.lastIndexOf('}') + 1)) as Row;
      byKey.set(bytes.toString('utf8', start + 1, keyEnd), lazy(parse));
    }
    return byKey;
  });
  return (key) => rows().get(key)?.();
}
