import { z } from 'zod';

export const schema = z.array(
  z.strictObject({
    root: z.string().describe('The root element of the descriptor'),
    from: z.array(z.url()).describe('Its Java EE namespaces'),
    namespace: z.url(),
    schema: z.url(),
    version: z.string(),
  }),
);

export type JakartaSchema = z.infer<typeof schema>[number];
