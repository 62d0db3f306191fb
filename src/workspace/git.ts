import { spawnSync } from 'node:child_process';

/** What a read-only git command prints. None when git is missing, refuses, or the folder is in no repository. */
export function askGit(directory: string, ...command: string[]): string | undefined {
  // A repository's own configuration can name a file-system monitor, which git would run.
  const { status, stdout } = spawnSync('git', ['-c', 'core.fsmonitor=false', '--no-optional-locks', ...command], {
    cwd: directory,
    encoding: 'utf8',
    maxBuffer: Number.POSITIVE_INFINITY,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  return status === 0 ? stdout : undefined;
}

/** The folder's path within its repository, with a final slash; '' for the root and outside any repository. */
export function repositoryPrefix(directory: string): string {
  return askGit(directory, 'rev-parse', '--show-prefix')?.replace(/\n$/, '') ?? '';
}

/** Files in the folder that differ from the last commit or were never added, as paths from the folder. */
export function uncommittedFiles(directory: string): { modified: string[]; untracked: string[] } {
  const status = askGit(directory, 'status', '--porcelain', '-z', '--no-renames', '--untracked-files=all', '--', '.');
  const entries = status?.split('\0').filter((entry) => entry !== '') ?? [];
  const pathStart = entries.length === 0 ? 0 : 'XY '.length + repositoryPrefix(directory).length;
  return {
    modified: entries.filter((entry) => !entry.startsWith('??')).map((entry) => entry.slice(pathStart)),
    untracked: entries.filter((entry) => entry.startsWith('??')).map((entry) => entry.slice(pathStart)),
  };
}
