import { z } from 'zod';
import { typeName } from './moved-types.ts';

export const schema = z.strictObject({
  types: z.record(typeName, typeName).describe('Those that serve to configure a client, and their successors'),
  unchangedMethods: z.array(z.string()),
  durations: z.record(z.string(), z.string()).describe('Setters that took milliseconds, and their successors'),
  poolSettings: z
    .array(z.string())
    .describe('Setters of the client builder that moved to that of the connection manager'),
});

export type HttpClientTable = z.infer<typeof schema>;
