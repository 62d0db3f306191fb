// Sweeps an organisation on the loopback GitHub with the real command line and the embedded database.
// Usage: npm run bench:sweep -- [repositories]
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { openSnapshot } from '../src/workspace/snapshot.ts';
import { LocalGitHub } from '../test/support/github/local-github.ts';

const ROOT = join(import.meta.dirname, '..');
const MOST_CALLS_A_REPOSITORY = 0.1;

const size = Number(process.argv[2] ?? 2000);
const github = await LocalGitHub.start();
try {
  const home = github.addRepository('.github', { '.github/bootlift.yml': 'version: 1\n' });
  addRepositories(size - 1);
  const first = await sweep();
  const repeat = await sweep();
  for (const repository of github.repositories.filter((_, index) => index % 100 === 1)) {
    repository.git.commit('main', { 'NOTES.md': 'A change.\n' });
    github.notePush(repository);
  }
  const afterPushes = await sweep();

  const dashboard = join(tmpdir(), 'bootlift-dashboard.md');
  writeFileSync(dashboard, home.issues[0]?.body ?? '');
  console.log(`${size} repositories on ${availableParallelism()} cores, Node ${process.versions.node}`);
  console.table({ first, repeat, 'after pushes to 1%': afterPushes });
  console.log(`The dashboard has ${home.issues[0]?.body.length} characters: ${dashboard}`);

  if (github.violations.length > 0) throw new Error(github.violations.join('\n'));
  if (first.clones !== Math.ceil((size - 1) / 10)) throw new Error('The first sweep should clone just those on Boot 2');
  if (repeat.clones > 0 || repeat['API calls'] >= size * MOST_CALLS_A_REPOSITORY)
    throw new Error('The repeat sweep cost too much');
} finally {
  github.stop();
}

/** Of every hundred: 10 on Boot 2, 10 on Boot 3, 10 other Maven builds, 2 archived, 2 forks, 1 empty, 65 with no Java. */
function addRepositories(count: number): void {
  const fixture = openSnapshot(join(ROOT, 'fixtures/bookshelf'));
  const application = Object.fromEntries(fixture.paths.map((path) => [path, fixture.read(path)]));
  const pom = readFileSync(join(ROOT, 'fixtures/bookshelf/pom.xml'), 'utf8');
  const onBoot = (version: string): typeof application => ({
    ...application,
    'pom.xml': Buffer.from(pom.replace(/<version>2\.[\d.]+</, `<version>${version}<`)),
  });
  const versions = ['2.7.18', '2.6.15', '2.5.14'];

  for (let index = 0; index < count; index++) {
    const [digit, slot] = [index % 10, index % 100];
    if (digit === 0) github.addRepository(`service-${index}`, onBoot(versions[index % 3] ?? ''));
    else if (digit === 1) github.addRepository(`modern-${index}`, onBoot('3.4.1'));
    else if (digit === 2) github.addRepository(`library-${index}`, { 'pom.xml': '<project></project>\n' });
    else if (slot === 3 || slot === 13) github.addRepository(`archive-${index}`, application, { archived: true });
    else if (slot === 4 || slot === 14) github.addRepository(`fork-${index}`, application, { fork: true });
    else if (slot === 5) github.addRepository(`empty-${index}`);
    else github.addRepository(`site-${index}`, { 'package.json': '{}\n', 'README.md': `# Site ${index}\n` });
  }
}

async function sweep(): Promise<
  Record<'seconds' | 'CPU seconds' | 'peak MB' | 'API calls' | 'clones' | 'load', number>
> {
  const cwd = join(github.directory, 'bootlift');
  mkdirSync(cwd, { recursive: true });
  github.steps = [];
  const start = performance.now();
  // The shell's `times` gives the CPU time of the command and of all that it started.
  const command = ['-c', '"$@" >/dev/null && times', 'sh', process.execPath, join(ROOT, 'src/cli/main.ts'), 'sweep'];
  const env = { PATH: process.env.PATH, TMPDIR: cwd, ...github.environment };
  const child = spawn('sh', command, { cwd, env, stdio: ['ignore', 'pipe', 'inherit'] });
  let peak = 0;
  const sampler = setInterval(() => void residentMegabytes(child.pid).then((now) => (peak = Math.max(peak, now))), 500);
  const [times, [status]] = await Promise.all([text(child.stdout), once(child, 'exit')]);
  clearInterval(sampler);
  if (status !== 0) throw new Error(`bootlift sweep ended with ${status}`);

  const cpu = [...times.matchAll(/(\d+)m([\d.]+)s/g)].reduce(
    (sum, [, minutes, rest]) => sum + 60 * Number(minutes) + Number(rest),
    0,
  );
  return {
    seconds: Math.round((performance.now() - start) / 1000),
    'CPU seconds': Math.round(cpu),
    'peak MB': Math.round(peak),
    'API calls': github.steps.filter(({ name }) => !name.startsWith('git:')).length,
    clones: github.count('git:refs'),
    load: Number(loadavg()[0]?.toFixed(1)),
  };
}

/** Of a process and its descendants together. */
async function residentMegabytes(root: number | undefined): Promise<number> {
  const { stdout } = await promisify(execFile)('ps', ['-A', '-o', 'pid=,ppid=,rss=']);
  const processes = stdout
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/).map(Number));
  const below = (parent: number | undefined): number =>
    processes
      .filter(([, ppid]) => ppid === parent)
      .reduce((sum, [pid, , kilobytes = 0]) => sum + kilobytes + below(pid), 0);
  return below(root) / 1024;
}
