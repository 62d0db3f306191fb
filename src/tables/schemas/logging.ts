import { z } from 'zod';

const breakage = z.strictObject({
  file: z.string().describe("A regular expression for the file's name"),
  text: z.string().describe('A regular expression for what no longer works; XML comments are not searched'),
  since: z.string().describe('The first Boot release on which it does not work'),
  severity: z.enum(['blocker', 'review']),
  message: z.string(),
  fix: z.string(),
});

export const schema = z.array(breakage);

export type LoggingBreakage = z.infer<typeof breakage>;
