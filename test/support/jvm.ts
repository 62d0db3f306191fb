// For integration tests. Importing this file makes the test file stop its processes and remove its folders at the end.
import { createHash } from 'node:crypto';
import { cpSync, existsSync, mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';
import type { MigrateOptions } from '../../src/engine/options.ts';
import { type Command, freeLoopbackPort, type RunningProcess, startProcess } from '../../src/verify/process.ts';
import { migrateFolder as migrateInPlace } from '../../src/workspace/migrate-folder.ts';
import { openSnapshot } from '../../src/workspace/snapshot.ts';

const ROOT = fileURLToPath(new URL('../../', import.meta.url));
const JAR_CACHE = join(ROOT, 'node_modules/.cache/bootlift/jars');
const START_TIMEOUT_MS = 15 * 60_000;

const folders: string[] = [];
const processes: RunningProcess[] = [];

afterAll(async () => {
  await Promise.all(processes.splice(0).map((running) => running.stop()));
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true });
});

/** With `KEEP_FOLDERS=1` it stays for a look afterwards. */
export function temporaryFolder(name = 'test') {
  const folder = mkdtempSync(join(tmpdir(), `bootlift-${name.replaceAll('/', '-')}-`));
  if (process.env.KEEP_FOLDERS) console.log(`Keeping ${folder}`);
  else folders.push(folder);
  return folder;
}

/** A temporary copy of `fixtures/<name>`, without build output. */
export function copyFixture(name: string) {
  const source = join(ROOT, 'fixtures', name);
  const copy = temporaryFolder(name);
  for (const path of openSnapshot(source).paths) cpSync(join(source, path), join(copy, path));
  return copy;
}

/** Migrates a folder in place with all rules. */
export function migrateFolder(directory: string, options: MigrateOptions = {}) {
  return migrateInPlace(directory, { ...options, force: true });
}

export async function migrateFixture(name: string, options: MigrateOptions = {}) {
  const directory = copyFixture(name);
  return { directory, result: await migrateFolder(directory, options) };
}

/** Gives the command's output. When it fails, so does this, with the errors and the end of the log. */
export async function run(command: Command) {
  const running = start(command);
  const { status, startError } = await running.exit;
  if (status !== 0) throw failure(command, startError?.message ?? `ended with status ${status}`, running.output());
  return running.output();
}

export function mvn(directory: string, args: string[], env: Record<string, string> = {}) {
  return run({ program: 'mvn', args: ['--batch-mode', '--no-transfer-progress', ...args], directory, env });
}

export function gradle(directory: string, args: string[], env: Record<string, string> = {}) {
  return run({ program: 'gradle', args: ['--no-daemon', '--console=plain', ...args], directory, env });
}

/** The executable jar that Maven or Gradle built in a module's folder. */
export function builtJar(moduleDirectory: string) {
  const jars = ['target', 'build/libs']
    .map((folder) => join(moduleDirectory, folder))
    .flatMap((folder) => (existsSync(folder) ? readdirSync(folder).map((name) => join(folder, name)) : []))
    .filter((file) => /(?<!-(plain|sources|javadoc|tests))\.[jw]ar$/.test(file));
  if (jars.length !== 1) throw new Error(`Expected one jar in ${moduleDirectory}, found [${jars.join(', ')}]`);
  return jars[0]!;
}

/** The jar of a fixture as it is, unmigrated. It is built once for each content of the fixture. */
export async function boot2Jar(name: string, { module = '', env = {} } = {}) {
  return (await boot2Jars(name, [module], env))[module]!;
}

/** The same for several modules, from one build. */
export async function boot2Jars(name: string, modules: string[], env: Record<string, string> = {}) {
  const snapshot = openSnapshot(join(ROOT, 'fixtures', name));
  const hash = createHash('sha256').update(JSON.stringify(env));
  for (const path of snapshot.paths) hash.update(`\0${path}\0`).update(snapshot.read(path));
  const cache = join(JAR_CACHE, name, hash.digest('hex').slice(0, 16));
  const jars = Object.fromEntries(modules.map((module) => [module, join(cache, module, 'application.jar')]));
  if (Object.values(jars).every((jar) => existsSync(jar))) return jars;

  const directory = copyFixture(name);
  if (snapshot.paths.includes('pom.xml')) await mvn(directory, ['package', '-Dmaven.test.skip=true'], env);
  else await gradle(directory, ['bootJar'], env);
  for (const [module, jar] of Object.entries(jars)) {
    // Another test file may be building the same jar.
    const draft = `${jar}.${process.pid}`;
    cpSync(builtJar(join(directory, module)), draft);
    renameSync(draft, jar);
  }
  return jars;
}

interface StartOptions {
  /** For the application, such as `--spring.profiles.active=test`. */
  args?: string[];
  env?: Record<string, string>;
  /** Its working folder; an empty one unless given. */
  directory?: string;
  /** Also wait for this in its log, for work that runs after the port opens. */
  readyWhen?: RegExp;
}

export function startJar(jar: string, options: StartOptions & { jvmArgs?: string[]; aot?: boolean } = {}) {
  const jvmArgs = [
    '-XX:TieredStopAtLevel=1',
    `-Dspring.aot.enabled=${options.aot ?? false}`,
    ...(options.jvmArgs ?? []),
  ];
  return startApplication('java', [...jvmArgs, '-jar', jar], options);
}

export function startBinary(binary: string, options: StartOptions = {}) {
  return startApplication(binary, [], options);
}

/** Starts it on a free loopback port and waits until it answers there. */
async function startApplication(program: string, launchArgs: string[], options: StartOptions) {
  const port = await freeLoopbackPort();
  const url = `http://127.0.0.1:${port}`;
  const args = [...launchArgs, '--server.address=127.0.0.1', `--server.port=${port}`, ...(options.args ?? [])];
  const command = { program, args, directory: options.directory ?? temporaryFolder('run'), env: options.env };
  const running = start(command);
  const ended = running.exit.then(({ status, startError }) => startError?.message ?? `ended with status ${status}`);
  const deadline = Date.now() + START_TIMEOUT_MS;
  while (!((options.readyWhen?.test(running.output()) ?? true) && (await answers(url)))) {
    const problem = Date.now() > deadline ? 'did not start in time' : await Promise.race([ended, sleep(250)]);
    if (problem !== undefined) throw failure(command, problem, running.output());
  }
  return { url, port, output: () => running.output(), stop: () => running.stop() };
}

export type Application = Awaited<ReturnType<typeof startApplication>>;

function answers(url: string) {
  return fetch(url, { method: 'HEAD', redirect: 'manual' }).then(
    () => true,
    () => false,
  );
}

function start(command: Command) {
  const running = startProcess(command);
  processes.push(running);
  return running;
}

function failure({ program, args, directory }: Command, problem: string, output: string) {
  const lines = output.split('\n').filter((line) => !/^\s+(at |\.\.\. \d+ )/.test(line));
  const errors = lines.slice(0, -40).filter((line) => /ERROR|error:|^e: |FAILED|^Caused by/.test(line));
  const log = [...errors.slice(0, 30), '…', ...lines.slice(-40)].map((line) => line.slice(0, 600));
  return new Error(`${[program, ...args].join(' ')} in ${directory} ${problem}:\n${log.join('\n')}`);
}
