import type { ConfigEntry } from '../../../project/config/config-file.ts';
import type { TextFile } from '../../../text/text-file.ts';

export interface Rewrite {
  /** The whole new key; none deletes the entry. */
  readonly to: string | undefined;
  /** None keeps the value as it is written. */
  readonly value?: string | undefined;
}

export type Rewrites = ReadonlyMap<ConfigEntry, Rewrite>;

export interface Rewritten {
  readonly file: TextFile;
  /** Entries that were left alone, because the edit would have changed what other entries mean. */
  readonly refused: readonly ConfigEntry[];
}
