import { z } from 'zod';

const words = z.array(z.string().min(1)).min(1);

// Every part that is given must hold; within a list, one match is enough.
const evidence = z.strictObject({
  dependencies: words.optional().describe('`group:artifact`, with `*`'),
  code: words.optional().describe('Text in a Java or Kotlin file'),
  settings: z.record(z.string(), z.string()).optional().describe('A regular expression for a value, by key or prefix'),
  resource: z.strictObject({ path: z.string(), text: z.string() }).optional().describe('Regular expressions'),
});

const changedDefault = z.strictObject({
  key: z.string(),
  value: z.string().describe('The old default'),
  since: z.string().describe('The Boot line that changed it'),
  when: z.array(evidence).min(1).describe('Signs that the application relies on the old default; one is enough'),
  unlessSet: words.optional().describe('Keys that make the default irrelevant'),
  comment: z.string().max(100).describe('Written above the key, and said in the pull request'),
  adopt: z.string(),
});

export const schema = z.array(changedDefault);

export type Evidence = z.infer<typeof evidence>;
export type ChangedDefault = z.infer<typeof changedDefault>;
