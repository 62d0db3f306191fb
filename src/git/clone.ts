import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { FileChange } from '../engine/result.ts';
import { writeChanges } from '../workspace/write-changes.ts';
import { type Git, type GitOptions, gitIn } from './git.ts';
import { refusalIn } from './push-refused.ts';
import { listTree, type TreeEntry, type TreeLimits } from './tree.ts';

export interface Commit {
  readonly sha: string;
  readonly tree: string;
  readonly message: string;
  readonly files: readonly FileChange[];
}

// Outranks the repository's own attributes, so that the bytes on disk are the bytes that are stored.
const VERBATIM = '* -text -eol -ident -filter -working-tree-encoding\n';

/** The last commit of one branch, checked out, and the commits made on top of it. */
export class Clone {
  readonly directory: string;
  /** The commit that was cloned. */
  readonly base: string;
  /** The files of that commit. */
  readonly entries: readonly TreeEntry[];
  readonly #git: Git;
  readonly #commits: Commit[] = [];

  private constructor(git: Git, directory: string, base: string, entries: readonly TreeEntry[]) {
    this.#git = git;
    this.directory = directory;
    this.base = base;
    this.entries = entries;
  }

  /** Clones into an empty folder. Throws an `InputError`, with nothing checked out, when a limit is passed. */
  static async of(branch: string, options: GitOptions, limits: TreeLimits): Promise<Clone> {
    const { directory, remote } = options;
    const git = gitIn(options);
    await git(['clone', '--depth=1', '--no-tags', '--no-checkout', `--branch=${branch}`, '--', remote.url, '.']);
    const entries = await listTree(git, limits);
    await mkdir(join(directory, '.git/info'), { recursive: true });
    await writeFile(join(directory, '.git/info/attributes'), VERBATIM);
    await git(['reset', '--hard']);
    return new Clone(git, directory, (await git(['rev-parse', 'HEAD'])).trim(), entries);
  }

  get commits(): readonly Commit[] {
    return this.#commits;
  }

  get head(): string {
    return this.#commits.at(-1)?.sha ?? this.base;
  }

  async commit(message: string, files: readonly FileChange[]): Promise<void> {
    writeChanges(this.directory, files);
    const paths = files.map(({ path }) => `${path}\0`).join('');
    await this.#git(['update-index', '--add', '--remove', '--verbose', '-z', '--stdin'], { input: paths });
    const tree = (await this.#git(['write-tree'])).trim();
    const sha = (await this.#git(['commit-tree', tree, '-p', this.head], { input: `${message}\n` })).trim();
    this.#commits.push({ sha, tree, message, files });
  }

  /**
   * Moves a remote branch to the last commit, but only from `expected`, or when that is none only if there is
   * no such branch. Throws `PushRefused` when the host's rules forbid it.
   */
  async push(branch: string, expected: string | undefined): Promise<void> {
    const ref = `refs/heads/${branch}`;
    try {
      await this.#git(['push', `--force-with-lease=${ref}:${expected ?? ''}`, 'origin', `${this.head}:${ref}`]);
    } catch (error) {
      throw refusalIn(String(error)) ?? error;
    }
  }
}
