import { z } from 'zod';

const versions = z.record(z.string(), z.string());

export const schema = z.strictObject({
  from: z.strictObject({ boot: z.string(), cloud: z.string() }),
  dependencies: z.record(z.string(), versions).describe('By group, then artifact'),
  boms: versions.describe('The BOMs that Boot imports, by `group:artifact`'),
  cloud: versions.describe('What the Spring Cloud train manages besides, by `group:artifact`'),
  plugins: versions.describe('Maven plugins, by `group:artifact`'),
  properties: versions.describe('The properties through which a build overrides a managed version'),
  dropped: z
    .record(z.string(), versions)
    .describe('What some Boot 2 managed and the target does not, with the last version that it had'),
  droppedProperties: versions,
});

export type ManagedDependencies = z.infer<typeof schema>;
