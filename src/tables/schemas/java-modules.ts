import { z } from 'zod';

export const schema = z.strictObject({
  renamed: z.record(z.string(), z.string()).describe('Old module name to new'),
  packages: z
    .record(z.string(), z.string())
    .describe('The module of a package that rules import; the longest match decides'),
});

export type JavaModules = z.infer<typeof schema>;
