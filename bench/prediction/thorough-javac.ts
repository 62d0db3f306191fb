// Stands in for javac under Maven, so that one build shows every failing file: it never stops the build, and gives a
// compilation the sources of the failed ones before it in place of their missing classes.
import { spawnSync } from 'node:child_process';
import { appendFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { EVERY_ERROR, OLD_PROCESSORS } from './javac-options.ts';

const [logs = '', ...given] = process.argv.slice(2);
if (given.includes('-version')) process.exit(spawnSync('javac', given, { stdio: 'inherit' }).status);

const args = given.flatMap((arg) => (arg.startsWith('@') ? argumentsIn(arg.slice(1)) : [arg]));
const valueOf = (option: string): string => args[args.indexOf(option) + 1] ?? '';

const failuresFile = join(logs, 'failed-compilations.json');
const failures = (existsSync(failuresFile) ? JSON.parse(readFileSync(failuresFile, 'utf8')) : {}) as Record<
  string,
  string[]
>;
const own = args.filter((arg) => arg.endsWith('.java'));
const borrowed = valueOf('-classpath')
  .split(delimiter)
  .flatMap((entry) => failures[entry] ?? [])
  .filter((path) => !path.endsWith('module-info.java'));

const argumentsFile = join(logs, 'javac-arguments');
const options = [...args.filter((arg) => !arg.startsWith('-J')), ...EVERY_ERROR, ...borrowed];
writeFileSync(argumentsFile, options.map((arg) => JSON.stringify(arg)).join('\n'));
const jvm = [...OLD_PROCESSORS, '-XX:TieredStopAtLevel=1'].map((option) => `-J${option}`);
const { status, stderr } = spawnSync('javac', [...jvm, `@${argumentsFile}`], { encoding: 'utf8', maxBuffer: Infinity });

if (status !== 0) {
  writeFileSync(failuresFile, JSON.stringify({ ...failures, [valueOf('-d')]: own }));
  // A borrowed file may lack a dependency here that its own module has.
  const messages = stderr.split(/^(?=\S+\.java:\d+: )/m);
  const kept = messages.filter((message) => !borrowed.some((path) => message.startsWith(`${path}:`)));
  appendFileSync(join(logs, 'javac.log'), `${kept.join('')}\n`);
}

function argumentsIn(file: string): string[] {
  return Array.from(readFileSync(file, 'utf8').matchAll(/^"(.*)"\r?$/gm), ([, arg = '']) => arg);
}
