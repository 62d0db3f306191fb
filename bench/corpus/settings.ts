import { existsSync, readFileSync } from 'node:fs';
import { z } from 'zod';

const environment = z.record(z.string(), z.string()).default({});

const schema = z.strictObject({
  tool: z.enum(['maven', 'gradle']).optional(),
  buildArgs: z.array(z.string()).default([]),
  appArgs: z.array(z.string()).default([]),
  env: environment,
  /** Added for the runs before migration, such as a choice of an older Gradle. */
  envBefore: environment,
});

export type Settings = z.infer<typeof schema>;

/** How to run a checkout: `<checkout>.json` beside its folder, if there is one. */
export function readSettings(checkout: string): Settings {
  const file = `${checkout}.json`;
  const parsed = schema.safeParse(existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {});
  if (!parsed.success) throw new Error(`${file}: ${z.prettifyError(parsed.error)}`);
  return parsed.data;
}
