import { devNull } from 'node:os';
import type { Readable } from 'node:stream';
import { simpleGit } from 'simple-git';

export interface Remote {
  readonly url: string;
  readonly token: string;
}

export interface Author {
  readonly name: string;
  readonly email: string;
}

export interface GitOptions {
  readonly directory: string;
  readonly remote: Remote;
  readonly author: Author;
  readonly signal: AbortSignal;
}

interface RunOptions {
  readonly input?: string;
  /** Stops git, with an `OutputOverflow`, once it has printed more than this. */
  readonly maxOutputBytes?: number;
}

export type Git = (command: readonly string[], options?: RunOptions) => Promise<string>;

export class OutputOverflow extends Error {}

const SILENCE_LIMIT_MS = 10 * 60_000;

/** All that git inherits: how to reach the host, and none of the App's secrets. */
const INHERITED = /^(PATH|SYSTEMROOT|(HTTPS?|NO|ALL)_PROXY|GIT_SSL_CA(INFO|PATH)|SSL_CERT_(FILE|DIR))$/i;

/** Runs git in a folder of untrusted content, with no hooks and none of the machine's configuration. */
export function gitIn({ directory, remote, author, signal }: GitOptions): Git {
  const config = configOf(remote, author);
  const env = environmentWith(config);
  return async (command, { input, maxOutputBytes = Number.POSITIVE_INFINITY } = {}) => {
    const overflow = new AbortController();
    let printed = 0;
    let pipes: Readable[] = [];
    const git = simpleGit({
      baseDir: directory,
      abort: AbortSignal.any([signal, overflow.signal]),
      timeout: { block: SILENCE_LIMIT_MS },
      allowEnvironment: Object.keys(env),
      allowConfig: Object.keys(config),
      input: () => input,
    });
    git.env(env).outputHandler((_binary, stdout, stderr) => {
      pipes = [stdout, stderr] as Readable[];
      stdout.on('data', (chunk: Buffer) => {
        printed += chunk.length;
        if (printed > maxOutputBytes) overflow.abort();
      });
    });
    try {
      return await git.raw([...command]);
    } catch (error) {
      // A stopped git leaves its HTTP helper behind, whose end of the pipes would keep this process from exiting.
      for (const pipe of pipes) pipe.destroy();
      throw overflow.signal.aborted ? new OutputOverflow() : error;
    }
  };
}

function configOf(remote: Remote, author: Author): Record<string, string> {
  const credentials = Buffer.from(`x-access-token:${remote.token}`).toString('base64');
  return {
    [`http.${new URL(remote.url).origin}/.extraHeader`]: `Authorization: Basic ${credentials}`,
    // Git would send that header on to wherever a redirect points.
    'http.followRedirects': 'false',
    // Ends a stalled transfer even when nothing is left to stop it.
    'http.lowSpeedLimit': '1',
    'http.lowSpeedTime': String(SILENCE_LIMIT_MS / 1000),
    'core.hooksPath': devNull,
    'core.autocrlf': 'false',
    // A link is checked out as a plain file, so nothing on disk leads out of the clone.
    'core.symlinks': 'false',
    'gc.auto': '0',
    'user.name': author.name,
    'user.email': author.email,
  };
}

// Configuration goes through the environment, so that the token is in no URL, argument list or file.
function environmentWith(config: Record<string, string>): Record<string, string | undefined> {
  const settings = Object.entries(config);
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => INHERITED.test(name))),
    LC_ALL: 'C',
    GIT_TERMINAL_PROMPT: '0',
    GIT_CONFIG_NOSYSTEM: '1',
    GIT_CONFIG_GLOBAL: devNull,
    GIT_CONFIG_COUNT: String(settings.length),
    ...Object.fromEntries(settings.map(([key], index) => [`GIT_CONFIG_KEY_${index}`, key])),
    ...Object.fromEntries(settings.map(([, value], index) => [`GIT_CONFIG_VALUE_${index}`, value])),
  };
}
