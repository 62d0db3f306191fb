import { z } from 'zod';

const parameterLists = z
  .array(z.string())
  .describe('Each is simple type names joined by commas; `?` is a type variable, and `...` marks varargs');

const bootLine = z.string().describe('The last Boot line read in which it was so');

const lambda = z.strictObject({
  parameters: z.array(z.string()).describe('Their types where that leads to more changes, and otherwise empty'),
  oldCount: z.number().optional().describe('How many parameters it had, where that was another number'),
});

const outcome = z.strictObject({
  holds: z
    .string()
    .optional()
    .describe('The element of the container that it returns, where that leads to more changes'),
  elements: z
    .strictObject({ from: z.string(), to: z.string() })
    .optional()
    .describe('A changed type argument of the return type'),
  result: z
    .strictObject({
      from: z.string(),
      to: z.string(),
      breaks: z.enum(['calls', 'overrides', 'both']),
      until: bootLine,
      lost: z.string().optional().describe('The methods that only the old type has, joined by spaces'),
    })
    .optional()
    .describe('A changed return type'),
  returns: z.string().optional().describe('The return type, where that leads to more changes'),
});

const methodChange = z.strictObject({
  gone: parameterLists.optional().describe('Overloads whose arguments nothing on the target accepts'),
  widened: parameterLists.optional().describe('Overloads that can still be called, but no longer overridden'),
  left: parameterLists.optional().describe('The overloads on the target'),
  added: z.record(z.string(), bootLine).optional().describe('Those of `left` that old releases lacked'),
  nullClashes: z.array(z.string()).optional().describe('Where a `null` now fits two overloads, as `index/count`'),
  throws: z
    .strictObject({ gained: z.string().optional(), lost: z.string().optional() })
    .optional()
    .describe('A checked exception, by its simple name'),
  lambda: lambda.optional().describe('The lambda that it takes'),
  generic: parameterLists.optional().describe('Overloads that now have a type variable in place of a type'),
  ...outcome.shape,
  byCount: z.record(z.string(), outcome).optional().describe('By the number of arguments, where the overloads differ'),
});

const typeChange = z.strictObject({
  inherits: z.array(z.string()).optional().describe('Where to look for a method that `methods` does not list'),
  methods: z.record(z.string(), methodChange).optional(),
  constructors: methodChange.optional().describe('As `new` sees them'),
  superConstructors: methodChange.optional().describe('As a subclass sees them, where that differs'),
  fields: z.array(z.string()).optional().describe('Removed ones'),
  requires: z.record(z.string(), parameterLists).optional().describe('Abstract methods that it gained'),
  became: z.enum(['interface', 'class', 'abstract class']).optional(),
  typeParameters: z.number().optional().describe('How many it has, where an old release had another number'),
  lostSupertypes: z.array(z.string()).optional().describe('Those that still exist'),
  lambda: lambda.optional().describe('As a functional interface'),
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
  addedTypes: z.record(bootLine, z.string()).optional().describe('By the last line that lacked them, joined by spaces'),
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
export type LambdaChange = z.infer<typeof lambda>;
export type Outcome = z.infer<typeof outcome>;
export type MethodChange = z.infer<typeof methodChange>;
