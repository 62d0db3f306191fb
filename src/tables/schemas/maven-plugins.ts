import { z } from 'zod';

const id = z.string().regex(/^[\w.-]+:[\w.-]+$/);

export const schema = z.array(
  z.strictObject({
    id,
    below: z.string().optional().describe('Older versions fail on Boot 3 or Java 17; without it, all below `version`'),
    to: id.optional(),
    version: z.string().optional().describe("A version or `${name}` of Boot's; without it, the one that Boot manages"),
    readsBytecode: z.literal(true).optional().describe('Above Java 17, every version below `version` is raised'),
    review: z.string().optional().describe('What to look at once it has been raised'),
  }),
);

export type MavenPluginRow = z.infer<typeof schema>[number];
