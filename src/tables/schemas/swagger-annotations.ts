import { z } from 'zod';

/** By the simple name of a Swagger 1.x annotation. */
export const schema = z.record(
  z.string(),
  z.strictObject({
    to: z.string().startsWith('io.swagger.v3.'),
    attributes: z.record(z.string(), z.string()).describe('Old name to new, for those whose value stays'),
    schema: z.record(z.string(), z.string()).optional().describe('Those that move into a nested `@Schema`'),
  }),
);

export type SwaggerAnnotations = z.infer<typeof schema>;
