import type { FileChange } from '../../../engine/result.ts';
import type { Project } from '../../../project/project.ts';
import type { TextFile } from '../../../text/text-file.ts';
import { addEntries } from './add-entries.ts';
import { EntrySet } from './entry-set.ts';
import { readEntries } from './metadata.ts';
import { testFilterOf } from './test-only.ts';

/** The counts are of distinct entries. */
export interface Merge {
  readonly files: readonly FileChange[];
  readonly added: number;
  readonly known: number;
  readonly testOnly: number;
}

/** Folds what the tracing agent wrote into a module's metadata. */
export function mergeTraces(project: Project, moduleDirectory: string, traces: readonly TextFile[]): Merge {
  const traced = new EntrySet(traces.flatMap(readEntries)).entries;
  const withoutTests = testFilterOf(project);
  const needed = traced.flatMap((entry) => withoutTests(entry) ?? []);
  const { files, added } = addEntries(project.files, moduleDirectory, needed);
  return { files, added: added.length, known: needed.length - added.length, testOnly: traced.length - needed.length };
}
