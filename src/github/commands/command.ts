import { z } from 'zod';
import { JAVA_VERSIONS, type MigrateOptions } from '../../engine/options.ts';
import type { Config } from '../config/schema.ts';

/** Only what the command itself says. */
export const commandOptions = z.object({
  java: z.literal(JAVA_VERSIONS).optional(),
  native: z.boolean().optional(),
  skip: z.array(z.string()).optional(),
});

/** A command that needs the repository's files. */
export const command = z.object({
  name: z.enum(['scan', 'migrate', 'native', 'rebase']),
  /** The folder of the build, or '' for every build. */
  path: z.string(),
  options: commandOptions,
  dryRun: z.boolean(),
});

export type CommandOptions = z.infer<typeof commandOptions>;
export type Command = z.infer<typeof command>;

/** A command outranks the configuration, but adds to what that skips. */
export function migrateOptionsOf(config: Config, path = '', options: CommandOptions = {}): MigrateOptions {
  return {
    java: options.java ?? config.java,
    native: options.native ?? config.native,
    skip: [...config.skip, ...(options.skip ?? [])],
    skipPaths: config.skipPaths,
    ...(path !== '' && { path }),
  };
}
