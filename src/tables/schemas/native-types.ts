import { z } from 'zod';

const names = z.array(z.string().regex(/^[\w.$]+(?:\[\])*$/)).min(1);

const libraryType = z.strictObject({
  like: z.string().optional().describe('Another key, whose facts hold for this type too'),
  implementations: names.optional().describe('The classes that a value of this type has at run time'),
  serializedWith: names.optional().describe('Types that also appear in its Java-serialized form'),
  persistedAs: names.optional().describe("What Hibernate puts into an entity's field of this type"),
  boundAs: names.optional().describe('Classes that a JSON serializer reflects on when it meets this type'),
  members: z
    .record(z.string(), z.string())
    .optional()
    .describe('What a property or method gives, where that matters: `$0` is the first type argument'),
});

export const schema = z.strictObject({
  builtInPackages: z.array(z.string()).describe('Serializers need no binding hint for the types in these'),
  types: z.record(z.string(), libraryType),
});

export type NativeTypes = z.infer<typeof schema>;
export type LibraryType = z.infer<typeof libraryType>;
