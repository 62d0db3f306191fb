import { z } from 'zod';

const version = z.string().regex(/^\d+(\.\d+)+/);
const coordinate = z.string().regex(/^[\w.-]+:[\w.-]+$/);
const sha256 = z.string().regex(/^[0-9a-f]{64}$/);
const receivers = z.string().describe('A pattern for the name or the type of the task or block that has the member');

export const schema = z.strictObject({
  wrapper: z.strictObject({
    minimum: version.describe('An older Gradle is raised'),
    version,
    checksums: z.strictObject({ bin: sha256, all: sha256 }),
  }),
  plugins: z.array(
    z.strictObject({
      id: z.string().describe('With a final `*`, every id that starts so'),
      artifacts: z.array(coordinate).min(1).optional().describe('On a classpath: the current one, then former ones'),
      version: version.optional().describe('What an older version is raised to'),
      minimum: version.optional().describe('The oldest that may stay, where that is not `version`'),
      managedBy: z.string().optional().describe("The property of Boot's BOM that gives `version`"),
      review: z.string().optional().describe('What to check once it is raised'),
    }),
  ),
  retiredPlugins: z.array(
    z.strictObject({
      id: z.string(),

      fix: z.string(),
      unless: z
        .string()
        .optional()
        .describe('With this, it is removed or replaced unless a script matches the pattern'),
      successor: z.strictObject({ id: z.string(), version }).optional(),
    }),
  ),
  renamedProperties: z.array(
    z.strictObject({
      receivers,
      names: z.record(z.string(), z.string()).describe('Old name to new; the same name where it only became lazy'),
      read: z.string().optional().describe('What follows the new name where the old one was read'),
    }),
  ),
  renamedMethods: z.array(z.strictObject({ receivers, names: z.record(z.string(), z.string()) })),
  removedMembers: z.array(z.strictObject({ receivers, name: z.string(), fix: z.string() })),
  processors: z.array(coordinate).describe('Annotation processors that old builds keep on the compile classpath'),
  closedRepositories: z.array(z.string()).describe('Patterns for the addresses of closed mirrors of Maven Central'),
  httpsHosts: z.array(z.string()).describe('Public repositories that answer over HTTPS too'),
});

export type GradleTable = z.infer<typeof schema>;
