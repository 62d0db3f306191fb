import { z } from 'zod';

export const schema = z.strictObject({
  boot: z.string(),
  packages: z
    .record(z.string(), z.record(z.string(), z.string()))
    .describe(
      'By the first three segments of a package: each name that no method of the target has, with a type that had it',
    ),
});

export type ExtinctMethods = z.infer<typeof schema>;
