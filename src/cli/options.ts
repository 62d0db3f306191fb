import { type Command, InvalidArgumentError, Option } from 'commander';
import { JAVA_VERSIONS, type JavaVersion, type MigrateOptions } from '../engine/options.ts';
import { STAGES } from '../engine/result.ts';

const FORMATS = ['text', 'markdown', 'json', 'sarif'] as const;
export type Format = (typeof FORMATS)[number];

export interface AnalysisFlags {
  readonly native: boolean;
  readonly java?: `${JavaVersion}`;
  readonly skip?: string[];
  readonly skipPath?: string[];
  readonly format: Format;
}

/** The options that `migrate` and `scan` share. */
export function withAnalysisOptions(command: Command): Command {
  return command
    .option('--no-native', 'leave out the native image stage')
    .option('--skip <rule or stage>', `leave out a rule, or a stage: ${STAGES.join(', ')} (repeatable)`, commaList())
    .option('--skip-path <pattern>', 'leave alone files that match a .gitignore pattern (repeatable)', repeated)
    .addOption(new Option('--java <version>', 'the least Java to end on').choices(JAVA_VERSIONS.map(String)))
    .addOption(formatOption(FORMATS));
}

export function migrateOptionsOf({ native, java, skip, skipPath }: AnalysisFlags): MigrateOptions {
  return { native, skip, skipPaths: skipPath, java: JAVA_VERSIONS.find((version) => String(version) === java) };
}

export function formatOption(formats: readonly Format[]): Option {
  return new Option('--format <format>', 'how to print the result').choices(formats).default('text');
}

export function repeated(value: string, previous: readonly string[] = []): string[] {
  return [...previous, value];
}

/** Takes `--flag a,b` and `--flag a --flag b` alike. */
export function commaList(allowed?: readonly string[]): (value: string, previous?: readonly string[]) => string[] {
  return (value, previous = []) => {
    const items = value.split(',').map((item) => item.trim());
    if (allowed?.length && !items.every((item) => allowed.includes(item))) {
      throw new InvalidArgumentError(`Allowed choices are ${allowed.join(', ')}.`);
    }
    return [...previous, ...items];
  };
}

export function wholeNumber(value: string): number {
  if (!/^\d{1,6}$/.test(value)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(value);
}
