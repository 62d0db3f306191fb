import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { InputError } from '../text/input-error.ts';
import { attempt } from '../workspace/file-error.ts';
import { openSnapshot } from '../workspace/snapshot.ts';
import { openWholeProject } from '../workspace/whole-project.ts';
import { buildsOf } from './builds.ts';
import { chooseLauncher } from './launcher.ts';
import type { VerifyOptions } from './options.ts';
import {
  type BuildOutcome,
  type Check,
  excused,
  type Outcome,
  type StageOutcome,
  skipped,
  type Verification,
} from './outcome.ts';
import { type Attempt, Stages, type Workplace } from './stages.ts';
import { TOOLS } from './tools.ts';

/** Runs every Spring Boot build in a folder, and with it the repository's own code. */
export async function verifyFolder(directory: string, options: VerifyOptions = {}): Promise<Verification> {
  const root = resolve(directory);
  const snapshot = openSnapshot(directory);
  const builds = buildsOf(await openWholeProject(snapshot)).filter(({ tool }) => tool === (options.tool ?? tool));
  if (builds.length === 0) throw new InputError('no-boot-build', `has no ${options.tool} build`, { path: directory });
  const { logDirectory } = options;
  if (logDirectory !== undefined) attempt('written', logDirectory, () => mkdirSync(logDirectory, { recursive: true }));

  const outcomes: BuildOutcome[] = [];
  for (const build of builds) {
    const launcher = await chooseLauncher(TOOLS[build.tool], join(root, build.directory), options.wrapper ?? true);
    const summary = { tool: build.tool, directory: build.directory, launcher: launcher.name, note: launcher.note };
    options.onBuild?.(summary);
    outcomes.push({ ...summary, stages: await runStages({ root, paths: snapshot.paths, build, launcher, options }) });
  }
  const stages = outcomes.flatMap((outcome) => outcome.stages);
  return {
    version: 1,
    passed: stages.every(({ status, isExcused }) => status === 'passed' || isExcused),
    builds: outcomes,
  };
}

async function runStages(place: Workplace): Promise<StageOutcome[]> {
  const { build, options } = place;
  const stages = new Stages(place);
  const outcomes: StageOutcome[] = [];

  const run = async (
    stage: Check,
    needs: StageOutcome | undefined,
    work: () => Promise<Attempt>,
    application?: string,
  ): Promise<StageOutcome> => {
    const startedAt = performance.now();
    options.onStageStart?.(stage, application);
    const { output, ...result }: Attempt = reasonToSkip(stage, needs, options) ?? (await work());
    const name = [build.tool, application ?? build.directory, stage].filter((part) => part !== '').join('-');
    const log = output === undefined ? undefined : keepLog(name, output, result, options);
    const outcome = {
      stage,
      application,
      ...result,
      log,
      seconds: Math.round((performance.now() - startedAt) / 100) / 10,
    };
    outcomes.push(outcome);
    options.onStageEnd?.(outcome);
    return outcome;
  };

  const compile = await run('compile', undefined, () => stages.compile());
  // The later builds compile by themselves, and a failing test says nothing about them.
  const compiled = compile.isExcused ? undefined : compile;
  await run('test', compiled, () => stages.test());
  const aot = await run('aot', compiled, () => stages.aot());
  for (const application of build.applications)
    await run('aot-start', aot, () => stages.aotStart(application), application);
  if (options.native) {
    const native = await run('native', options.skip?.includes('aot') ? compiled : aot, () => stages.native());
    for (const application of build.applications) {
      await run('native-start', native, () => stages.nativeStart(application), application);
    }
  }
  return outcomes;
}

function reasonToSkip(stage: Check, needs: StageOutcome | undefined, options: VerifyOptions): Outcome | undefined {
  if (options.skip?.includes(stage)) return excused('left out with --skip');
  if (needs === undefined || needs.status === 'passed') return undefined;
  return (needs.isExcused ? excused : skipped)(
    `${needs.stage} ${needs.status === 'failed' ? 'failed' : 'was skipped'}`,
  );
}

function keepLog(
  name: string,
  output: string,
  { status, isExcused }: Outcome,
  options: VerifyOptions,
): string | undefined {
  if (options.logDirectory === undefined && (status === 'passed' || isExcused)) return undefined;
  const folder = options.logDirectory ?? mkdtempSync(join(tmpdir(), 'bootlift-verify-'));
  const file = resolve(folder, `${name.replace(/[^\w.-]/g, '-')}.log`);
  attempt('written', file, () => writeFileSync(file, output));
  return file;
}
