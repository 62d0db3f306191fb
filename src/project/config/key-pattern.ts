import { isSameKey, segmentsOf } from './keys.ts';

// A pattern is a key in which `*` stands for one segment. It covers that key and all below it.

export function matchesPattern(segments: readonly string[], pattern: string): boolean {
  const wanted = segmentsOf(pattern);
  return (
    wanted.length <= segments.length &&
    wanted.every((part, index) => part === '*' || isSameKey(part, segments[index] ?? ''))
  );
}

/** The key that results when what `from` covers moves to `to`; none when `from` does not cover it. */
export function movedByPattern(
  segments: readonly string[],
  { from, to }: { readonly from: string; readonly to: string },
): string[] | undefined {
  if (!matchesPattern(segments, from)) return undefined;
  const wanted = segmentsOf(from);
  const wildcard = segments[wanted.indexOf('*')] ?? '';
  return [...segmentsOf(to).map((part) => (part === '*' ? wildcard : part)), ...segments.slice(wanted.length)];
}
