/** Orders versions by their leading numbers, so `2.1.8.RELEASE` equals `2.1.8` and `1.10` follows `1.9`. */
export function compareVersions(a: string, b: string): number {
  const [left, right] = [numbersOf(a), numbersOf(b)];
  for (let index = 0; index < Math.max(left.length, right.length); index++) {
    const difference = (left[index] ?? 0) - (right[index] ?? 0);
    if (difference !== 0) return difference;
  }
  return 0;
}

export function isOlder(version: string, than: string): boolean {
  return compareVersions(version, than) < 0;
}

export function majorOf(version: string | undefined): number | undefined {
  return numbersOf(version ?? '')[0];
}

/** `2.3` for `2.3.12.RELEASE` */
export function lineOf(version: string): string {
  return numbersOf(version).slice(0, 2).join('.');
}

function numbersOf(version: string): number[] {
  return /^\d+(\.\d+)*/.exec(version)?.[0].split('.').map(Number) ?? [];
}
