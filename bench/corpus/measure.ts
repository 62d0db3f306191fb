import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { executableJarIn } from '../../src/verify/artifacts.ts';
import { buildsOf } from '../../src/verify/builds.ts';
import type { Check, StageOutcome } from '../../src/verify/outcome.ts';
import { startProcess } from '../../src/verify/process.ts';
import { tryStart } from '../../src/verify/start.ts';
import { TOOLS } from '../../src/verify/tools.ts';
import { verifyFolder } from '../../src/verify/verify.ts';
import { openSnapshot } from '../../src/workspace/snapshot.ts';
import { openWholeProject } from '../../src/workspace/whole-project.ts';
import type { Settings } from './settings.ts';

export interface Measurement {
  readonly compiles: boolean;
  /** Files in which the compiler found an error. */
  readonly failedFiles: readonly string[];
  readonly testsPassed: number;
  readonly testsFailed: number;
  /** The folders of the applications that start, on the JVM and in AOT mode. */
  readonly started: readonly string[];
  readonly startedInAot: readonly string[];
}

const PACKAGE = { maven: ['-DskipTests', 'package'], gradle: ['assemble'] };

/** Builds, tests and starts what is in a folder, with the installed tools. */
export async function measure(directory: string, settings: Settings, logDirectory: string): Promise<Measurement> {
  const verify = async (...skip: Check[]): Promise<StageOutcome[]> => {
    const { builds } = await verifyFolder(directory, { ...settings, wrapper: false, skip, logDirectory });
    return builds.flatMap(({ stages }) => stages);
  };
  const plain = await verify('aot', 'aot-start');
  const compilations = plain.filter(({ stage }) => stage === 'compile');
  const compiles = compilations.every(({ status }) => status === 'passed');
  const errors = compilations.flatMap(({ problems = [] }) => problems.filter(({ kind }) => kind === 'compile'));
  const started = compiles ? await startOnJvm(directory, settings, logDirectory) : [];
  const aot = compiles ? await verify('compile', 'test') : [];
  return {
    compiles,
    failedFiles: [...new Set(errors.flatMap(({ path }) => path ?? []))],
    testsPassed: plain.reduce((sum, { tests }) => sum + (tests?.passed ?? 0), 0),
    testsFailed: plain.reduce((sum, { tests }) => sum + (tests?.failed ?? 0), 0),
    started,
    startedInAot: aot
      .filter(({ stage, status }) => stage === 'aot-start' && status === 'passed')
      .map(({ application = '' }) => application),
  };
}

async function startOnJvm(directory: string, settings: Settings, logDirectory: string): Promise<string[]> {
  const builds = buildsOf(await openWholeProject(openSnapshot(directory)));
  const keepLog = (name: string, output: string): void =>
    writeFileSync(join(logDirectory, `${name.replaceAll('/', '-')}.log`), output);
  const started: string[] = [];
  for (const build of builds.filter(({ tool }) => tool === (settings.tool ?? tool))) {
    const tool = TOOLS[build.tool];
    const args = [...tool.flags, ...PACKAGE[build.tool], ...settings.buildArgs];
    const packaging = startProcess({ program: tool.program, args, directory: join(directory, build.directory) });
    await packaging.exit;
    keepLog(`package-${build.directory}`, packaging.output());
    for (const application of build.applications) {
      const jar = executableJarIn(join(directory, application, tool.jars));
      if (jar === undefined) continue;
      const run = await tryStart(
        { program: 'java', args: ['-jar', jar], directory: join(directory, application) },
        settings,
      );
      keepLog(`start-${application}`, run.output);
      if (run.failure === undefined) started.push(application);
    }
  }
  return started;
}
