import { z } from 'zod';

const parameterLists = z
  .array(z.string())
  .describe('Each is simple type names joined by commas; `?` is a type variable, and `...` marks varargs');

const methodChange = z.strictObject({
  gone: parameterLists.optional().describe('Overloads whose arguments nothing on the target accepts'),
  widened: parameterLists.optional().describe('Overloads that can still be called, but no longer overridden'),
  left: parameterLists.optional().describe('The overloads on the target'),
  result: z
    .strictObject({ from: z.string(), to: z.string(), breaks: z.enum(['calls', 'overrides', 'both']) })
    .optional()
    .describe('A changed return type'),
  returns: z.string().optional().describe('The return type, where that leads to more changes'),
});

const typeChange = z.strictObject({
  inherits: z.array(z.string()).optional().describe('Where to look for a method that `methods` does not list'),
  methods: z.record(z.string(), methodChange).optional(),
  constructors: methodChange.optional().describe('As `new` sees them'),
  superConstructors: methodChange.optional().describe('As a subclass sees them, where that differs'),
  fields: z.array(z.string()).optional().describe('Removed ones'),
  requires: z.record(z.string(), parameterLists).optional().describe('Abstract methods that it gained'),
  final: z.literal(true).optional().describe('It could be extended, and no longer can'),
});

const library = z.strictObject({
  group: z.string(),
  artifacts: z.array(z.string()).describe('The one on the target, then those that had the package before'),
  version: z.string().describe('On the target'),
  broughtBy: z
    .record(z.string(), z.string())
    .optional()
    .describe("Only where no BOM of Spring's brings it: the artifacts that do, with their versions"),
});

const packageChanges = z.strictObject({
  library,
  isRemoved: z.literal(true).optional(),
  removedTypes: z.string().optional().describe('Their names within the package, joined by spaces'),
  changedTypes: z.record(z.string(), typeChange).optional().describe('By name within the package'),
});

export const schema = z.strictObject({
  boot: z.string(),
  packages: z.record(z.string(), packageChanges),
});

export type ApiChanges = z.infer<typeof schema>;
export type Library = z.infer<typeof library>;
export type PackageChanges = z.infer<typeof packageChanges>;
export type TypeChange = z.infer<typeof typeChange>;
export type MethodChange = z.infer<typeof methodChange>;
