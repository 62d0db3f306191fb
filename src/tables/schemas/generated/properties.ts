import { z } from 'zod';

const retiredKey = z.strictObject({
  until: z.string().describe('The last Boot line on which the key had an effect; `1.5` when none of 2.x'),
  to: z.string().optional().describe('Where its chain of replacements ends on the target'),
  reason: z.string().optional().describe("Spring's own words, for a key with no replacement"),
  isMap: z.literal(true).optional().describe('Keys below it belong to it'),
  isRetyped: z.literal(true).optional().describe('The replacement takes another type of value'),
});

export const schema = z.strictObject({
  boot: z.string().describe('The target that the table was generated for'),
  keys: z.record(z.string(), retiredKey),
});

export type RetiredKey = z.infer<typeof retiredKey>;
export type RetiredKeys = z.infer<typeof schema>;
