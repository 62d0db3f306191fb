import { z } from 'zod';

const names = z.array(z.string().min(1)).min(1);

export const access = z.enum([
  'PUBLIC_FIELDS',
  'DECLARED_FIELDS',
  'INVOKE_PUBLIC_CONSTRUCTORS',
  'INVOKE_DECLARED_CONSTRUCTORS',
  'INVOKE_PUBLIC_METHODS',
  'INVOKE_DECLARED_METHODS',
]);

const binder = z.strictObject({
  library: z.string().describe('What the comment on a hint calls it'),
  types: names.describe('The receiver, or the start of the chain of calls; a package stands for its functions'),
  use: z.enum(['properties', 'fields', 'serialization']),
  jsonWith: names.optional().describe('With one of these words in the sources, it uses properties instead'),
  requires: names.optional().describe('Only with one of these dependencies'),
  byType: names.optional().describe('Methods that are given a class or a type reference; `new` is the constructor'),
  byValue: z
    .record(z.string(), z.union([z.array(z.int().min(0)), z.literal('payload')]))
    .optional()
    .describe(
      'Methods that are given values, at these positions; `payload` is the last argument that is not an option',
    ),
});

const lookup = z.strictObject({
  types: names.describe('For `java.lang.Class` the receiver is the class to look in; otherwise the first argument'),
  methods: names,
  access: z.array(access).min(1),
  byName: z.boolean().optional().describe('The next argument names the member'),
  onInstance: z.boolean().optional().describe('The first argument is an instance of the class'),
});

const flows = z.strictObject({
  givesNothing: names,
  givesScalar: names.describe('A text, a number, a time or a truth value, which no serializer reflects on'),
  wrapsArguments: names.describe('Static methods only'),
  wrapsFirstArgument: names,
  wrapsSecondArgument: names,
  replacesElements: names.describe('With what their function returns'),
  addsElement: names.describe("The result holds the receiver's elements and the last argument"),
  keepsElements: names,
  stores: names.describe('They put their last argument into the receiver'),
});

export const schema = z.strictObject({
  binders: z.array(binder),
  lookups: z.array(lookup),
  flows: flows.describe('How library methods move values about, by name, with `*`'),
});

export type NativeCalls = z.infer<typeof schema>;
export type Binder = z.infer<typeof binder>;
export type Flow = keyof z.infer<typeof flows>;
export type Lookup = z.infer<typeof lookup>;
