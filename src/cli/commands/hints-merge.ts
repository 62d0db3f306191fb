import { join } from 'node:path';
import { applicationModules } from '../../migrations/native/build/native-modules.ts';
import { mergeTraces } from '../../migrations/native/tracing/merge-traces.ts';
import type { Project } from '../../project/project.ts';
import { patchOf } from '../../report/patch.ts';
import { count, printable } from '../../report/wording.ts';
import { InputError } from '../../text/input-error.ts';
import { joinPath } from '../../text/paths.ts';
import { repositoryPrefix } from '../../workspace/git.ts';
import { openSnapshot } from '../../workspace/snapshot.ts';
import { AGENT_FOLDERS, agentFoldersIn, readTraces } from '../../workspace/traces.ts';
import { openWholeProject } from '../../workspace/whole-project.ts';
import { writeChanges } from '../../workspace/write-changes.ts';
import { EXIT } from '../exit-status.ts';
import type { Terminal } from '../terminal.ts';

interface MergeFlags {
  readonly from?: string[];
  readonly module?: string;
  readonly dryRun?: boolean;
}

export async function hintsMerge(directory: string, flags: MergeFlags, terminal: Terminal): Promise<number> {
  const project = await openWholeProject(openSnapshot(directory));
  const merges = chosenModules(project, flags).flatMap((module) => {
    const traces = (flags.from ?? agentFoldersIn(join(directory, module))).flatMap(readTraces);
    return traces.length === 0 ? [] : [{ module, ...mergeTraces(project, module, traces) }];
  });
  if (merges.length === 0) {
    const places = (flags.from ?? AGENT_FOLDERS).join(' or ');
    throw new InputError(
      'usage',
      `no output of the tracing agent in ${places}: run the tests under it, or name its folder with --from`,
    );
  }

  const files = merges.flatMap((merge) => merge.files);
  if (flags.dryRun) terminal.out.write(patchOf(files, repositoryPrefix(directory), terminal.out.paint));
  else writeChanges(directory, files);
  for (const { module, added, known, testOnly, files: changed } of merges) {
    const lines = [
      `${module || '.'}: ${count(added, 'new entry', 'new entries')}, ${known} already there, ${testOnly} only for tests`,
      ...changed.map(({ path }) => `  ${path}`),
    ];
    (flags.dryRun ? terminal.err : terminal.out).write(`${lines.map(printable).join('\n')}\n`);
  }
  return EXIT.done;
}

function chosenModules(project: Project, { module, from }: MergeFlags): string[] {
  const all = [...new Set(project.modules.map(({ directory }) => directory))];
  if (module !== undefined) {
    if (all.includes(joinPath(module))) return [joinPath(module)];
    throw new InputError('usage', `--module ${module} is not the folder of a module`);
  }
  if (from === undefined) return all;
  const applications = [...new Set(applicationModules(project).map(({ directory }) => directory))];
  const candidates = applications.length > 0 ? applications : all;
  if (candidates.length === 1) return candidates;
  throw new InputError(
    'usage',
    `say with --module whose traces these are: ${candidates.map((it) => it || '.').join(', ')}`,
  );
}
