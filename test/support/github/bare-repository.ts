import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Text or bytes; `null` deletes. */
export type Files = Record<string, string | Uint8Array | null | { mode: string; content: string }>;

export interface Person {
  name: string;
  email: string;
}

export const GIT_ENV = { PATH: process.env.PATH, GIT_CONFIG_NOSYSTEM: '1', GIT_CONFIG_GLOBAL: '/dev/null' };
const DEVELOPER = { name: 'Developer', email: 'developer@example.com' };

/** A real repository on disk, as a host keeps it. */
export class BareRepository {
  directory: string;

  constructor(directory: string, defaultBranch: string) {
    this.directory = directory;
    for (const folder of ['objects', 'refs']) mkdirSync(join(directory, folder), { recursive: true });
    writeFileSync(join(directory, 'HEAD'), `ref: refs/heads/${defaultBranch}\n`);
    writeFileSync(join(directory, 'config'), '[core]\nbare = true\nfsync = none\n[receive]\nautogc = false\n');
  }

  /** None when git fails. */
  attempt(args: string[], { input, env }: { input?: string | Buffer; env?: Record<string, string> } = {}) {
    const options = { input, env: { ...GIT_ENV, ...env, GIT_DIR: this.directory }, maxBuffer: 2 ** 30 };
    const { status, stdout } = spawnSync('git', args, options);
    return status === 0 ? stdout : undefined;
  }

  run(args: string[], options?: Parameters<BareRepository['attempt']>[1]) {
    const output = this.attempt(args, options);
    if (output === undefined) throw new Error(`git ${args.join(' ')} failed`);
    return output.toString().trim();
  }

  // Nothing here ever packs the refs, so reading one needs no process.
  head(branch: string) {
    const file = join(this.directory, 'refs/heads', branch);
    return existsSync(file) ? readFileSync(file, 'utf8').trim() : undefined;
  }

  read(revision: string, path: string) {
    return this.attempt(['cat-file', 'blob', `${revision}:${path}`]);
  }

  /** Commits on a branch, which starts at `from` if it is new. */
  commit(
    branch: string,
    files: Files,
    {
      from = this.head(branch),
      author = DEVELOPER,
      committer = author,
    }: { from?: string; author?: Person; committer?: Person } = {},
  ) {
    const signature = ({ name, email }: Person) => `${name} <${email}> ${Math.floor(Date.now() / 1000)} +0000`;
    const parts: (string | Uint8Array)[] = [
      `commit refs/heads/${branch}\nauthor ${signature(author)}\ncommitter ${signature(committer)}\ndata 6\nChange\n`,
      from === undefined ? '' : `from ${from}\n`,
    ];
    for (const [path, file] of Object.entries(files)) {
      const quoted = `"${path.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`;
      if (file === null) parts.push(`D ${quoted}\n`);
      else {
        const { mode, content } = typeof file === 'object' && 'mode' in file ? file : { mode: '100644', content: file };
        parts.push(`M ${mode} inline ${quoted}\ndata ${Buffer.byteLength(content)}\n`, content, '\n');
      }
    }
    this.run(['fast-import', '--quiet', '--force'], { input: Buffer.concat(parts.map((part) => Buffer.from(part))) });
    return this.head(branch)!;
  }

  /** Oldest first. */
  log(...revisions: string[]) {
    const format = '--format=%H%x00%T%x00%P%x00%ae%x00%ce%x00%B%x01';
    const entries = this.run(['log', '--reverse', format, ...revisions])
      .split('\x01')
      .slice(0, -1);
    return entries.map((entry) => {
      const [sha = '', tree = '', parents = '', author, committer, message = ''] = entry.trim().split('\0');
      return { sha, tree, parents: parents.split(' ').filter(Boolean), author, committer, message: message.trim() };
    });
  }

  list(revision: string) {
    return this.run(['ls-tree', '-r', '-l', '-z', revision])
      .split('\0')
      .filter(Boolean)
      .map((line) => {
        const [, mode, type, sha, size, path] = /^(\d+) (\w+) (\w+) +(\S+)\t([^]*)$/.exec(line)!;
        return { mode, type, sha, size: Number(size), path };
      });
  }
}
