import { z } from 'zod';

const loss = z.strictObject({
  packages: z.string().describe('Joined by spaces'),
  library: z.string().describe('The jar that had them, as `group:artifact`'),
  restoredBy: z
    .string()
    .optional()
    .describe('The version of it to declare, or `managed`. None where it does not go with the target'),
  lostBy: z
    .record(z.string(), z.string())
    .describe('The artifacts that gave them to the compiler, each with the first Boot line read in which it did not'),
  keptBy: z.string().describe('The artifacts that give them to the compiler on the target, joined by spaces'),
});

export const schema = z.strictObject({
  boot: z.string(),
  packages: z
    .record(z.string(), z.strictObject({ losses: z.array(loss) }))
    .describe('By the first three segments of their names'),
});

export type LostPackages = z.infer<typeof schema>;
export type Loss = z.infer<typeof loss>;
