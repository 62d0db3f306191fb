import type { Stage } from './result.ts';

export const JAVA_VERSIONS = [17, 21, 25] as const;
export type JavaVersion = (typeof JAVA_VERSIONS)[number];

export interface MigrateOptions {
  /** The least Java to end on; 17 unless given. */
  readonly java?: JavaVersion;
  /** Whether the native stage runs; true unless given. */
  readonly native?: boolean;
  /** Rule ids and stage names to leave out. */
  readonly skip?: readonly string[];
  /** Files to read but not change or report on, as `.gitignore` patterns. */
  readonly skipPaths?: readonly string[];
  /** Only the builds in this folder. */
  readonly path?: string;
  readonly onStage?: (stage: Stage) => void;
}
