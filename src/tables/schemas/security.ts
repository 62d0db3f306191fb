import { z } from 'zod';

const names = z.array(z.string().min(1)).min(1);
const removed = z.record(z.string(), z.string()).describe('Calls with no equivalent, and what to do instead');

const configurer = z.strictObject({
  parameter: z.string().describe('The name to give the parameter of its lambda'),
  aliases: names.optional().describe('Other calls that open it'),
  types: names.optional().describe('Simple names of the types of variables that hold it'),
  lambda: z.string().optional().describe('The name of the lambda form, where it differs'),
  argument: z.string().optional().describe('The call that takes over the argument of the chained form'),
  closedBy: names.optional().describe('Calls that return its parent, as `and` and `disable` do'),
  selectors: names.optional().describe('Calls that only start a rule, which the next call ends'),
  isChainedOnly: z.literal(true).optional().describe('It has no lambda form'),
  staysOpen: z.literal(true).optional().describe('The old lambda form returns the configurer, not its parent'),
  takesConfigurer: z.literal(true).optional().describe("Its argument is the application's own configurer"),
  removed: removed.optional(),
  get configurers(): z.ZodOptional<z.ZodRecord<z.ZodString, typeof configurer>> {
    return z.record(z.string(), configurer).optional();
  },
});

const builder = z.strictObject({
  type: z.string(),
  removed: removed.optional(),
  configurers: z.record(z.string(), configurer).describe('By the call that opens each'),
});

export const schema = z.strictObject({
  builders: z.strictObject({ http: builder, web: builder, reactive: builder }),
  unsupported: z
    .array(z.strictObject({ names, what: z.string(), replacement: z.string() }))
    .describe('Types whose use puts a file beyond conversion'),
});

export type SecurityTable = z.infer<typeof schema>;
export type ConfigurerRow = z.infer<typeof configurer>;
