import { z } from 'zod';

export const schema = z.strictObject({
  boot: z.string().regex(/^3\.5\.\d+$/),
  java: z.int().describe('The lowest Java that the target Boot runs on'),
});

export type Targets = z.infer<typeof schema>;
