// Spring Boot binds `ddl-auto`, `ddlAuto` and `DDL_AUTO` alike, and `a[b.c]` like `a.b.c` in a map of strings.

/** The form in which two spellings of one key are equal: `a.fooBar[0]` is `a.foobar.0`. */
export function uniformKey(name: string): string {
  return name
    .toLowerCase()
    .replace(/\.?\[/g, '.')
    .replace(/[-_\]]/g, '')
    .replace(/^\./, '');
}

/** The spelling that Spring's documentation uses: lower case with dashes. Text in brackets stays as it is. */
export function canonicalKey(name: string): string {
  return joinSegments(
    segmentsOf(name).map((segment) =>
      segment.startsWith('[')
        ? segment
        : segment
            .replace(/([a-z\d])([A-Z])/g, '$1-$2')
            .replaceAll('_', '-')
            .toLowerCase(),
    ),
  );
}

/** `a.b[c.d][0]` has the segments `a`, `b`, `[c.d]` and `[0]`. */
export function segmentsOf(name: string): string[] {
  return name.match(/\[[^\]]*\]|[^.[]+/g) ?? [];
}

export function joinSegments(segments: readonly string[]): string {
  return segments.map((segment, index) => (index === 0 || segment.startsWith('[') ? segment : `.${segment}`)).join('');
}

/** Whether a key, in any spelling, is `prefix` or lies below it. */
export function isAtOrUnder(name: string, prefix: string): boolean {
  return `${uniformKey(name)}.`.startsWith(`${uniformKey(prefix)}.`);
}

export function isSameKey(a: string, b: string): boolean {
  return uniformKey(a) === uniformKey(b);
}
