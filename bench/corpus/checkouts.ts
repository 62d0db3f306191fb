import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';

export function checkoutsIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name);
}

/** Also clears the folder of logs beside it. */
export function freshCopy(checkout: string, copy: string): string {
  for (const old of [copy, `${copy}-logs`]) rmSync(old, { recursive: true, force: true });
  mkdirSync(copy, { recursive: true });
  cpSync(checkout, copy, { recursive: true, verbatimSymlinks: true });
  return copy;
}

export async function stored<Value>(file: string, mayReuse: boolean, compute: () => Promise<Value>): Promise<Value> {
  if (mayReuse && existsSync(file)) return JSON.parse(readFileSync(file, 'utf8')) as Value;
  const value = await compute();
  writeFileSync(file, JSON.stringify(value, null, 2));
  return value;
}
