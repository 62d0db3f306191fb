import { z } from 'zod';

export const schema = z.strictObject({
  boot: z.string().regex(/^3\.5\.\d+$/),
  java: z.int().describe('The lowest Java that the target Boot runs on'),
  cloud: z.string().describe('The Spring Cloud release train for that Boot'),
  maven: z.string().describe('What a Maven wrapper that is too old is raised to'),
  kotlinForNewestJava: z.string().describe("For a Java that is newer than Boot's own Kotlin can target"),
  builder: z.string().describe('The buildpacks builder for native images'),
});

export type Targets = z.infer<typeof schema>;
