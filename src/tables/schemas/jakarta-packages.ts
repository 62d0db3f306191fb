import { z } from 'zod';

const library = z.strictObject({
  group: z.string(),
  artifact: z.string(),
  version: z.string().optional().describe('Only where Boot does not manage it'),
  scope: z.enum(['provided', 'runtime']).optional(),
  providedBy: z.array(z.string().includes(':')).optional().describe('Dependencies that bring it along'),
  whenUsing: z.array(z.string()).optional().describe('Needed only by sources that mention one of these'),
});

export const schema = z.array(
  z.strictObject({
    package: z.string().startsWith('javax.'),
    subpackages: z.array(z.string()).optional().describe('Those not listed stay in javax'),
    onlyTypes: z.array(z.string()).optional().describe('Where the package is shared: the types of it that move'),
    hasKeys: z.literal(true).optional().describe('It names attributes, hints or messages after the package'),
    libraries: z.array(library).min(1),
  }),
);

export type JakartaApi = z.infer<typeof schema>[number];
