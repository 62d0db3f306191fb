import { isDeepStrictEqual } from 'node:util';
import { Postponed } from '../../jobs/postponed.ts';
import { bootliftVersion } from '../../text/bootlift-version.ts';
import { InputError } from '../../text/input-error.ts';
import { secondsUntil } from '../api/pacing.ts';
import { listRepositories, nameOf } from '../api/repository.ts';
import type { Session, Target } from '../bot.ts';
import { organisationConfig } from '../config/load.ts';
import type { Config } from '../config/schema.ts';
import { digestOf } from '../digest.ts';
import { branchFor } from '../pulls/branch.ts';
import { findPullRequest, remember } from '../pulls/pull-request.ts';
import type { PullRequestRecord } from '../store/records.ts';
import type { Survey } from '../store/survey.ts';
import { clearSweepProblem, reportSweepProblem } from './problem-issue.ts';
import { chooseForPullRequests } from './selection.ts';
import { surveyRepository } from './survey.ts';

export interface SweepOptions {
  /** The same in every attempt at one sweep. */
  readonly sweepId: string;
  /** Writes nothing, to GitHub or to the records. */
  readonly dryRun: boolean;
}

export type SweepReport =
  | { readonly kind: 'off' }
  | { readonly kind: 'stopped'; readonly cause: string }
  | { readonly kind: 'swept'; readonly surveys: readonly Survey[]; readonly chosen: readonly Survey[] };

/** The share of the hourly quota that a sweep leaves for people's commands. */
const RESERVE = 0.1;

/** Surveys an installation's repositories. Each is recorded when done, so a sweep that is cut short resumes. */
export async function sweepInstallation(session: Session, { sweepId, dryRun }: SweepOptions): Promise<SweepReport> {
  const { api, records, queue, installationId } = session;
  const account = await session.github.accountOf(installationId);
  let config: Config;
  try {
    config = await organisationConfig(api, account);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (!dryRun) await reportSweepProblem(session, account, error.message);
    return { kind: 'stopped', cause: error.message };
  }
  if (!dryRun) await clearSweepProblem(session, account);
  if (config.sweep === 'off') return { kind: 'off' };

  const surveys = await surveyAll(session, config, dryRun);
  const chosen = chooseForPullRequests(surveys, await records.pullRequests(installationId), config);
  if (!dryRun) {
    await records.keepOnly(
      installationId,
      surveys.map(({ id }) => id),
    );
    for (const [place, survey] of chosen.entries()) {
      // Named by its place in the sweep, so that a second attempt cannot open more than the cap allows.
      const request = `sweep:${installationId}:${sweepId}:${place}`;
      await queue.add({ kind: 'open', installationId, repository: nameOf(survey), request });
    }
    await queue.add({ kind: 'dashboard', installationId });
  }
  return { kind: 'swept', surveys, chosen };
}

async function surveyAll(session: Session, config: Config, dryRun: boolean): Promise<Survey[]> {
  const { api, records, installationId, settings } = session;
  const { java, native, skip, skipPaths, sweep } = config;
  const terms = { config, rules: digestOf([bootliftVersion(), settings.limits, java, native, skip, skipPaths, sweep]) };
  const lastSurveys = new Map((await records.surveys(installationId)).map((survey) => [survey.id, survey]));
  const pulls = await records.pullRequests(installationId);
  const checkQuota = watchQuota(session);

  const surveys: Survey[] = [];
  for (const repository of await listRepositories(api)) {
    if (session.stopping.aborted) throw new Postponed('The process is stopping', 0);
    checkQuota();
    const target = { ...session, repository };
    const last = lastSurveys.get(repository.id);
    const survey = await surveyRepository(target, terms, last);
    surveys.push(survey);
    if (dryRun || isSame(survey, last)) continue;
    await catchUpWithPullRequests(target, survey, pulls);
    await records.saveSurvey(installationId, survey);
  }
  return surveys;
}

// Makes up for webhooks that were missed. Closing a pull request changes the count of open issues, so it gets here.
async function catchUpWithPullRequests(
  target: Target,
  { standing }: Survey,
  pulls: readonly PullRequestRecord[],
): Promise<void> {
  const { queue, installationId, repository } = target;
  const known = pulls.filter(({ repositoryId }) => repositoryId === repository.id);
  for (const { branch } of known.filter(({ state }) => state !== 'merged')) {
    await queue.add({ kind: 'refresh', installationId, repository: nameOf(repository), branch });
  }
  if (known.length > 0 || standing.kind !== 'boot-2') return;
  try {
    const forgotten = await findPullRequest(target, branchFor(''));
    if (forgotten !== undefined) await remember(target, forgotten);
  } catch (error) {
    if (error instanceof Postponed) throw error;
    target.log.warn({ err: error, repository: nameOf(repository) }, 'Could not look for a pull request');
  }
}

/** Gives a check that throws `Postponed` once the answers so far show that the quota is nearly spent. */
function watchQuota({ api }: Session): () => void {
  let wait: number | undefined;
  api.hook.after('request', ({ headers }) => {
    const isLow = Number(headers['x-ratelimit-remaining']) < Number(headers['x-ratelimit-limit']) * RESERVE;
    wait = isLow ? secondsUntil(headers['x-ratelimit-reset']) : undefined;
  });
  return () => {
    if (wait !== undefined) throw new Postponed('The rest of the hourly quota is kept for commands', wait);
  };
}

// As stored, which drops what is undefined.
function isSame(survey: Survey, last: Survey | undefined): boolean {
  return isDeepStrictEqual(JSON.parse(JSON.stringify(survey)), last);
}
