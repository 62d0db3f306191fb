import { z } from 'zod';
import { access } from './native-calls.ts';

const names = z.array(z.string().min(1)).min(1);

const hints = z.strictObject({
  reflection: z.array(z.strictObject({ access: z.array(access), types: names })).optional(),
  resources: names.optional().describe("Patterns for files in the library's jar"),
  conventions: names.optional().describe('Patterns for files that it looks for in the application, hinted if present'),
  bundles: names.optional().describe('Bundles that it looks for in the application, hinted if present'),
});

const library = hints.extend({
  library: z.string(),
  dependencies: names.describe('`group:artifact` with `*`; the row applies when one of them is declared'),
  from: z.string().optional().describe('The first version that it holds for'),
  before: z.string().optional().describe('The first version that it no longer holds for'),
  usedBy: names.optional().describe('Only when a source has one of these words'),
});

export const schema = z.strictObject({
  libraries: z.array(library),
  jaxb: hints.describe('What the JAXB runtime needs beyond its reachability metadata'),
  locations: z
    .record(z.string(), z.enum(['bundle', 'file', 'folder']))
    .describe('Properties that name classpath locations even without `classpath:`, or that imply more than they name'),
  coveredByBoot: names.describe('Resource patterns that Spring Boot registers'),
  annotations: z
    .array(z.strictObject({ annotations: names, target: z.enum(['annotated', 'named']), access: z.array(access) }))
    .describe('Annotations that make a library reflect on the class that they are on, or on those that they name'),
  expressions: z
    .array(
      z.strictObject({ annotations: names, attributes: names, root: z.enum(['security', 'cache', 'event', 'query']) }),
    )
    .describe('Annotations whose attributes are SpEL'),
  templateObjects: z
    .record(z.string(), z.string())
    .describe("Thymeleaf's expression objects that its reachability metadata leaves out"),
});

export type NativeLibraries = z.infer<typeof schema>;
export type Library = z.infer<typeof library>;
export type LibraryHints = z.infer<typeof hints>;
