import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import pg from 'pg';
import { onTestFinished } from 'vitest';
import { folderWith } from '../folders.ts';
import { LocalGitHub } from './local-github.ts';
import { peopleOn } from './people.ts';

type Environment = Record<string, string | undefined>;

const MAIN = fileURLToPath(new URL('../../../src/cli/main.ts', import.meta.url));
const PATIENCE_MS = 10 * 60_000;

export async function until<T>(check: () => T | Promise<T>) {
  for (const start = Date.now(); Date.now() - start < PATIENCE_MS; await sleep(50)) {
    const value = await check();
    if (value) return value as Exclude<Awaited<T>, false | null | undefined>;
  }
  throw new Error(`Never true: ${String(check)}`);
}

/** A database of the test's own, on the server that the PG* variables name. */
export async function createDatabase() {
  const { PGHOST = '127.0.0.1', PGPORT = '5432', PGUSER = 'postgres', PGPASSWORD = '' } = process.env;
  const server = `postgres://${PGUSER}:${encodeURIComponent(PGPASSWORD)}@${encodeURIComponent(PGHOST)}:${PGPORT}`;
  const name = `bootlift_${randomUUID().replaceAll('-', '')}`;
  await query(`${server}/postgres`, `CREATE DATABASE ${name}`);
  onTestFinished(async () => {
    await query(`${server}/postgres`, `DROP DATABASE ${name} WITH (FORCE)`);
  });
  return `${server}/${name}`;
}

export async function query(url: string, text: string) {
  const client = new pg.Client(url);
  await client.connect();
  return client.query(text).finally(() => client.end());
}

/** The real command line, in processes of its own, against a loopback GitHub. All of it ends with the test. */
export async function deploy(shared: Environment = {}) {
  const github = await LocalGitHub.start();
  onTestFinished(() => github.stop());
  const directory = folderWith();

  function start(args: string[], own: Environment = {}, script = MAIN) {
    const env = { PATH: process.env.PATH, TMPDIR: directory, ...github.environment, ...shared, ...own };
    const child = spawn(process.execPath, [script, ...args], {
      cwd: directory,
      env,
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    const printed = { stdout: '', stderr: '' };
    child.stdout.on('data', (chunk) => (printed.stdout += chunk));
    child.stderr.on('data', (chunk) => (printed.stderr += chunk));
    const ended = once(child, 'close').then(([status]) => ({ status, ...printed }));
    const stop = (signal: NodeJS.Signals) => (child.kill(signal), ended);
    onTestFinished(async ({ task }) => {
      await stop('SIGKILL');
      if (task.result?.state === 'fail') console.log(printed.stderr, printed.stdout.slice(-5000));
    });
    return { child, printed, ended, stop };
  }

  /** Webhooks go to the latest that takes them. */
  async function serve(role?: 'web' | 'worker', own: Environment = {}) {
    const { child, printed, stop } = start(['serve', ...(role ? ['--role', role] : [])], own);
    const logs = () =>
      printed.stdout
        .split('\n')
        .slice(0, -1)
        .map((line) => JSON.parse(line));
    const { port } = await until(() => {
      if (child.exitCode !== null) throw new Error(`serve ended: ${printed.stderr}`);
      return logs().find(({ msg }) => msg === 'Started');
    });
    const url = `http://127.0.0.1:${port}`;
    if (role !== 'worker') github.webhooks.target = url;
    const metrics = async () => (await fetch(`${url}/metrics`)).text();
    /** Waits until no process has a job left. */
    const settle = () =>
      until(async () => /^# TYPE bootlift_queue_jobs gauge\n(?!bootlift_queue_jobs)/m.test(await metrics()));
    return { url, logs, stop, metrics, settle };
  }

  return { github, people: peopleOn(github), directory, start, serve };
}
