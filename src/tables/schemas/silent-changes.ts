import { z } from 'zod';

export const schema = z.array(
  z.strictObject({
    imports: z.string().describe('A package or type that the file must import from'),
    code: z.string().describe('A pattern for the place in its code'),
    alongWith: z.string().optional().describe('A word that some source of the project must have as well'),
    unless: z.string().optional().describe('A word that settles the matter if any source has it'),
    inTests: z.literal(true).optional().describe('It concerns tests, not main code'),
    message: z.string(),
    fix: z.string(),
  }),
);

export type SilentChanges = z.infer<typeof schema>;
