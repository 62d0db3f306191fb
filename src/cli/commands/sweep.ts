import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { publicCauseOf } from '../../github/api/errors.ts';
import { type Bot, openSession } from '../../github/bot.ts';
import { createLog } from '../../github/log.ts';
import { openService } from '../../github/service.ts';
import { processEnvironment, readSettings } from '../../github/settings.ts';
import { sweepLines } from '../../github/sweep/summary.ts';
import { type SweepOptions, type SweepReport, sweepInstallation } from '../../github/sweep/sweep.ts';
import { workerOf } from '../../github/worker.ts';
import { Postponed } from '../../jobs/postponed.ts';
import { InputError } from '../../text/input-error.ts';

export interface SweepCommandOptions {
  readonly dryRun?: boolean;
  readonly account?: string;
}

/** Ends with 1 when an installation could not be swept. A repository that could not be read is only reported. */
export async function sweep({ dryRun = false, account }: SweepCommandOptions): Promise<number> {
  const settings = readSettings({ LOG_LEVEL: 'warn', ...processEnvironment() });
  const service = await openService(settings, createLog(settings.logLevel, process.stderr));
  try {
    let status = 0;
    for (const installation of await installationsOf(service, account)) {
      const report = await sweepPatiently(service, installation.id, { sweepId: randomUUID(), dryRun }).catch(
        (error: unknown) => {
          service.log.error({ err: error, account: installation.account }, 'A sweep failed');
          return { kind: 'stopped', cause: publicCauseOf(error) } as const;
        },
      );
      console.log(sweepLines(installation.account, report, dryRun).join('\n'));
      if (report.kind === 'stopped') status = 1;
    }
    if (!dryRun) {
      // There may be no other worker to open the pull requests and draw the dashboard.
      await service.queue.work(workerOf(service));
      await service.queue.drained();
    }
    return status;
  } finally {
    await service.stop();
  }
}

async function installationsOf(
  { github }: Bot,
  account: string | undefined,
): Promise<{ id: number; account: string }[]> {
  const all = await github.installations().catch((error: unknown) => {
    throw new InputError(
      'usage',
      `Cannot list the App's installations. Check APP_ID and PRIVATE_KEY: ${(error as Error).message}`,
    );
  });
  const wanted = all.filter(
    (installation) => account === undefined || installation.account.toLowerCase() === account.toLowerCase(),
  );
  if (wanted.length === 0) throw new InputError('usage', `The App is not installed on ${account ?? 'any account'}`);
  return wanted;
}

async function sweepPatiently(bot: Bot, installationId: number, options: SweepOptions): Promise<SweepReport> {
  for (;;) {
    try {
      return await sweepInstallation(await openSession(bot, installationId, bot.stopping), options);
    } catch (error) {
      if (!(error instanceof Postponed)) throw error;
      console.error(`${error.message}. Going on in ${error.seconds} s.`);
      await sleep(error.seconds * 1000);
    }
  }
}
