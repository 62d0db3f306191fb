import { z } from 'zod';
import { typeName } from './moved-types.ts';

export const schema = z.array(
  z.strictObject({
    types: z.array(typeName).min(1),
    method: z.string(),
    parameters: z.string().describe('The old ones: simple type names joined by commas, `?` for any'),
    insert: z
      .strictObject({
        position: z.int().min(1),
        parameter: z.string().describe('`type name`: `{a.B}` is imported, `$types` copies the first type arguments'),
      })
      .optional(),
    retype: z.record(z.string(), z.string()).optional().describe('New types by position, counted from 1'),
    rename: z.string().optional(),
    isDropped: z.literal(true).optional().describe('Nothing calls it any more, and nothing replaces it'),
  }),
);

export type ChangedOverrides = z.infer<typeof schema>;
