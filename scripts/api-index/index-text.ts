/** JSON with one line for each value at `depth`, so that the file stays small and its diffs readable. */
export function indexText(value: unknown, depth: number): string {
  if (depth === 0 || typeof value !== 'object' || value === null || Array.isArray(value)) return JSON.stringify(value);
  const lines = Object.entries(value).map(([key, part]) => `${JSON.stringify(key)}:${indexText(part, depth - 1)}`);
  return `{\n${lines.join(',\n')}\n}`;
}
