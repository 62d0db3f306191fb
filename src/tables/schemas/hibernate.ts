import { z } from 'zod';

const names = z.array(z.string().min(1)).min(1);

const renamedClasses = z.strictObject({
  from: names.describe('Qualified, or simple for a class of `org.hibernate.dialect`'),
  to: z.string(),
  review: z.strictObject({ ifCodeHas: z.string(), message: z.string(), fix: z.string() }).optional(),
});

// What replaces `@Type(type = …)`. With none of the last four, the Java type alone now gives the same mapping.
const basicType = z.strictObject({
  name: z.string().describe('Its short name in Hibernate 5'),
  class: z.string().describe('Its class in `org.hibernate.type`, or a qualified one'),
  constant: z.string().optional().describe('In `StandardBasicTypes`'),
  sqlType: z.string().optional().describe('In `SqlTypes`'),
  converter: z.string().optional().describe('In `org.hibernate.type`'),
  temporal: z.string().optional().describe('In `TemporalType`'),
  annotation: z.string().optional(),
});

export const schema = z.strictObject({
  classes: z.array(renamedClasses),
  communityDialects: z.record(z.string(), names).describe('Old dialects, by the one in the community module'),
  packages: z.record(z.string(), z.string()),
  basicTypes: z.array(basicType),
  removedGenerators: names,
  h2Keywords: z.strictObject({
    releasable: names.describe('New in H2 2.x, and `NON_KEYWORDS` can make them names again'),
    fixed: names.describe('New in H2 2.x, and needed by its own grammar'),
  }),
});

export type BasicType = z.infer<typeof basicType>;
export type HibernateChanges = z.infer<typeof schema>;
