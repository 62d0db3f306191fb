import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Build, buildsOf } from '../../src/verify/builds.ts';
import { readLog } from '../../src/verify/log/read-log.ts';
import { startProcess } from '../../src/verify/process.ts';
import { TOOLS } from '../../src/verify/tools.ts';
import { openSnapshot } from '../../src/workspace/snapshot.ts';
import { openWholeProject } from '../../src/workspace/whole-project.ts';
import type { Settings } from '../corpus/settings.ts';
import { dropDependencies } from './drop-dependencies.ts';
import { EVERY_ERROR, OLD_PROCESSORS } from './javac-options.ts';

export interface Compilation {
  /** The repository's files in which the compiler found an error. */
  readonly failedFiles: readonly string[];
  /** Declared dependencies that did not resolve, and were taken out so that the compiler could run. */
  readonly dropped: readonly string[];
  /** Why the compiler did not get to every file, or failed in generated code alone. */
  readonly stop?: string;
}

const MOST_ATTEMPTS = 5;

/** Compiles main and test code to the last error. It changes the build files of the folder. */
export async function compileAll(directory: string, settings: Settings, env: Settings['env']): Promise<Compilation> {
  const snapshot = openSnapshot(directory);
  const builds = buildsOf(await openWholeProject(snapshot));
  const build = builds.find(({ tool }) => tool === (settings.tool ?? tool));
  if (build === undefined) return { failedFiles: [], dropped: [], stop: 'No build' };

  const dropped: string[] = [];
  for (let attempt = 1; ; attempt++) {
    const { log, isFinished } = await run(directory, build, settings.buildArgs, env);
    const unresolved = isFinished || attempt === MOST_ATTEMPTS ? [] : await dropDependencies(directory, build, log);
    dropped.push(...unresolved);
    if (unresolved.length > 0) continue;
    const problems = readLog(log, snapshot.paths);
    const failedFiles = [...new Set(problems.flatMap(({ kind, path }) => (kind === 'compile' && path) || []))].sort();
    const isStopped =
      failedFiles.length === 0 && (!isFinished || /^\d+ errors?$|^error: |exception has occ/m.test(log));
    return { failedFiles, dropped, ...(isStopped && { stop: problems[0]?.message ?? 'See the log' }) };
  }
}

async function run(
  directory: string,
  build: Build,
  buildArgs: readonly string[],
  env: Settings['env'],
): Promise<{ log: string; isFinished: boolean }> {
  const logs = `${directory}-logs`;
  rmSync(logs, { recursive: true, force: true });
  mkdirSync(logs);
  const { program, flags, compile } = TOOLS[build.tool];
  const thorough = build.tool === 'maven' ? mavenArguments(logs) : gradleArguments(logs);
  const args = [...flags, ...compile, ...thorough, ...buildArgs];
  const running = startProcess({ program, args, directory: join(directory, build.directory), env });
  const { status } = await running.exit;
  writeFileSync(join(logs, 'build.log'), running.output());
  const javacLog = join(logs, 'javac.log');
  const log = running.output() + (existsSync(javacLog) ? readFileSync(javacLog, 'utf8') : '');
  return { log, isFinished: status === 0 };
}

function mavenArguments(logs: string): string[] {
  const launcher = join(logs, 'javac');
  const words = [process.execPath, fileURLToPath(new URL('thorough-javac.ts', import.meta.url)), logs];
  const quoted = words.map((word) => `'${word.replaceAll("'", String.raw`'\''`)}'`);
  writeFileSync(launcher, `#!/bin/sh\nexec ${quoted.join(' ')} "$@"\n`, { mode: 0o755 });
  return ['-Dmaven.compiler.fork=true', `-Dmaven.compiler.executable=${launcher}`];
}

function gradleArguments(logs: string): string[] {
  const script = join(logs, 'thorough.gradle');
  const lines = [
    'gradle.projectsEvaluated { it.rootProject.allprojects { project ->',
    '  project.tasks.withType(JavaCompile).configureEach { task ->',
    '    task.options.failOnError = false',
    `    task.options.compilerArgs += ${JSON.stringify(EVERY_ERROR)}`,
    '    task.options.fork = true',
    `    task.options.forkOptions.jvmArgs += ${JSON.stringify(OLD_PROCESSORS)}`,
    "    if (task.name != 'compileTestJava') return",
    '    task.source(project.sourceSets.main.java)',
    '    task.classpath += project.sourceSets.main.compileClasspath',
    '    task.options.annotationProcessorPath += project.sourceSets.main.annotationProcessorPath',
    '  }',
    '} }',
  ];
  writeFileSync(script, lines.join('\n'));
  return ['--init-script', script];
}
