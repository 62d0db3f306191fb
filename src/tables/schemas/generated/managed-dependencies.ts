import { z } from 'zod';

const versions = z.record(z.string(), z.string());

export const schema = z.strictObject({
  boot: z.string().describe('The Boot release that the versions are from'),
  dependencies: z.record(z.string(), versions).describe('By group, then artifact'),
  plugins: versions.describe('Maven plugins, by `group:artifact`'),
  properties: versions.describe('The properties through which a build overrides a managed version'),
  dropped: z
    .record(z.string(), versions)
    .describe('What some Boot 2 managed and the target does not, with the last version that it had'),
  droppedPlugins: versions,
  droppedProperties: versions,
});

export type ManagedDependencies = z.infer<typeof schema>;
