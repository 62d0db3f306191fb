import { type SpawnSyncReturns, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../text/input-error.ts';

function runGit(directory: string, command: readonly string[]): SpawnSyncReturns<string> {
  // A repository's own configuration can name a file-system monitor, which git would run.
  return spawnSync('git', ['-c', 'core.fsmonitor=false', '--no-optional-locks', ...command], {
    cwd: directory,
    env: { ...process.env, LC_ALL: 'C' },
    encoding: 'utf8',
    maxBuffer: Number.POSITIVE_INFINITY,
  });
}

/** What a read-only git command prints. None when git is missing, refuses, or the folder is in no repository. */
export function askGit(directory: string, ...command: string[]): string | undefined {
  const { status, stdout } = runGit(directory, command);
  return status === 0 ? stdout : undefined;
}

/** The folder's path within its repository, with a final slash; '' for the root and outside any repository. */
export function repositoryPrefix(directory: string): string {
  return askGit(directory, 'rev-parse', '--show-prefix')?.replace(/\n$/, '') ?? '';
}

/** Files in the folder that differ from the last commit or were never added. Outside a repository there are none. */
export function uncommittedFiles(directory: string): { modified: string[]; untracked: string[] } {
  const { status, stdout, stderr, error } = runGit(directory, [
    'status',
    '--porcelain',
    '-z',
    '--no-renames',
    '-uall',
    '.',
  ]);
  if (status !== 0) {
    const isRepository = error ? existsSync(join(directory, '.git')) : !stderr.includes('not a git repository');
    if (!isRepository) return { modified: [], untracked: [] };
    const cause = error?.message ?? stderr.split('\n')[0];
    throw new InputError(
      'usage',
      `git cannot tell whether there are uncommitted changes (${cause}): --force goes ahead anyway`,
    );
  }
  const entries = stdout.split('\0').filter((entry) => entry !== '');
  const pathStart = entries.length === 0 ? 0 : 'XY '.length + repositoryPrefix(directory).length;
  return {
    modified: entries.filter((entry) => !entry.startsWith('??')).map((entry) => entry.slice(pathStart)),
    untracked: entries.filter((entry) => entry.startsWith('??')).map((entry) => entry.slice(pathStart)),
  };
}
