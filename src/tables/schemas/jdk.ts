import { z } from 'zod';

const pattern = z.string().refine((source) => new RegExp(source).source.length > 0);
const template = z
  .string()
  .describe('With `$<group>`, and {java}, {release}, {build}, {gradle}, {maven}; for images also {kind} and {alpine}');

export const schema = z.strictObject({
  releases: z
    .record(z.string().regex(/^\d+$/), z.strictObject({ release: z.string(), build: z.string() }))
    .describe('For each Java, a release that all common vendors have published, and its name at Temurin'),
  images: z
    .array(z.strictObject({ match: pattern, to: template }))
    .describe('The first that matches `name:tag` counts. With a group `java`, only when that or `gradle` is too old'),
  pins: z
    .array(z.strictObject({ files: pattern, match: pattern, to: template }))
    .describe('Settings that choose a JDK or a Gradle, with a group `java` or `gradle`'),
  removedFlags: z.array(
    z.strictObject({
      match: pattern,
      review: z.strictObject({ message: z.string(), fix: z.string() }).optional().describe('Where it had an effect'),
    }),
  ),
});

export type JdkTable = z.infer<typeof schema>;
