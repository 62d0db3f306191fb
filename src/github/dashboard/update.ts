import { groupBy } from '../../text/group-by.ts';
import { issuePlace, keepIssue } from '../api/issues.ts';
import { listRepositories, mayBeShown } from '../api/repository.ts';
import type { Session, Target } from '../bot.ts';
import { usableOrganisationConfig } from '../config/load.ts';
import type { Survey } from '../store/survey.ts';
import { renderDashboard } from './render.ts';

/** Redraws the installation's dashboard issue from the records. */
export async function updateDashboard(session: Session): Promise<void> {
  const { api, records, installationId, log } = session;
  const surveys = await records.surveys(installationId);
  if (surveys.length === 0) return;
  const account = await session.github.accountOf(installationId);
  const config = await usableOrganisationConfig(api, account);
  if (config === undefined || config.dashboard === false) return;
  const place = await issuePlace(session, account, config.dashboard);
  if (place === undefined) {
    log.warn(
      { account, repository: config.dashboard },
      'No dashboard: its repository is missing, archived or has no issues',
    );
    return;
  }

  const exposed = place.repository.visibility !== 'private';
  const pulls = groupBy(await records.pullRequests(installationId), ({ repositoryId }) => `${repositoryId}`);
  const rows = (exposed ? await fitToShow(place, surveys) : surveys).map((survey) => ({
    ...survey,
    pulls: pulls.get(`${survey.id}`) ?? [],
  }));
  const markdown = renderDashboard({ webUrl: session.settings.webUrl, rows, exposed });
  const url = await keepIssue(place, { kind: 'dashboard' }, 'all', {
    title: 'Spring Boot 3 migration dashboard',
    markdown,
  });
  log.info({ url }, 'The dashboard is up to date');
}

// Asked afresh: a repository may have been made private since it was surveyed.
async function fitToShow(place: Target, surveys: readonly Survey[]): Promise<Survey[]> {
  const visible = (await listRepositories(place.api)).filter((repository) => mayBeShown(repository, place.repository));
  const ids = new Set(visible.map(({ id }) => id));
  return surveys.filter(({ id }) => ids.has(id));
}
