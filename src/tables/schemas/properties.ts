import { z } from 'zod';

// In a pattern, `*` stands for one segment, and the pattern also covers the keys below it.
const pattern = z.string().regex(/^[a-z][\w.*-]*$/);
const move = z.strictObject({ from: pattern, to: pattern });

const rename = z.strictObject({
  from: pattern,
  to: pattern.optional(),
  append: z.string().optional().describe('A path that the new key wants at the end of the old URL'),
  fix: z.string().optional().describe('What a person should do about a key with no replacement'),
});

const override = z.strictObject({
  keys: z.array(pattern).min(1),
  to: z.string().optional().describe('The replacement, where the metadata has none or a wrong one'),
  until: z.string().optional().describe('The last Boot line that read the key, where the metadata is wrong'),
  values: z.record(z.string(), z.string()).optional().describe('New values by old; any other value is reported'),
  accepts: z.string().optional().describe('A regular expression for the values that mean the same under the new key'),
  redundant: z.string().optional().describe('A regular expression for the values that the target has anyway'),
  fix: z.string().optional().describe('What a person should do. Without `to` or `values`, the key is never renamed'),
  handledBy: z.string().optional().describe('The rule that deals with the key, which is then left alone here'),
  severity: z.enum(['blocker', 'review']).optional(),
});

export const schema = z.strictObject({
  families: z.array(move).describe("Prefixes of Boot's own that moved as a whole; they fill gaps in its metadata"),
  renames: z.array(rename).describe("Keys that Boot's metadata does not describe; the first that matches applies"),
  overrides: z.array(override).describe('Corrections to the generated table; the first that matches applies'),
});

export type KeyOverride = z.infer<typeof override>;
export type PropertyRules = z.infer<typeof schema>;
