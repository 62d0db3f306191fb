import type { Repository } from '../api/repository.ts';
import type { Config } from '../config/schema.ts';
import { isOpen, type PullRequestRecord } from '../store/records.ts';
import type { SkipReason, Survey } from '../store/survey.ts';

/** Why a sweep leaves a repository out, as far as the listing alone can tell. */
export function reasonToSkip(
  { repo, readOnly, fork }: Repository,
  { include, exclude }: Config,
): SkipReason | undefined {
  if (readOnly) return 'archived';
  if (!include.some((pattern) => matches(repo, pattern)) || exclude.some((pattern) => matches(repo, pattern)))
    return 'excluded';
  // A fork's configuration may be its parent's, so only naming it in full brings it in.
  if (fork && !include.some((pattern) => pattern.toLowerCase() === repo.toLowerCase())) return 'fork';
  return undefined;
}

/** The repositories to open a pull request for now: those that opted in and never had one, the easiest first. */
export function chooseForPullRequests(
  surveys: readonly Survey[],
  pulls: readonly PullRequestRecord[],
  { limits }: Config,
): Survey[] {
  const asked = new Set(pulls.map(({ repositoryId }) => repositoryId));
  const room = Math.min(limits.pullRequestsPerSweep, limits.openPullRequests - pulls.filter(isOpen).length);
  return surveys
    .flatMap((survey) => {
      const { id, standing } = survey;
      const isWilling = standing.kind === 'boot-2' && standing.sweep === 'pull-requests' && !standing.obstacle;
      return isWilling && !asked.has(id) ? [{ survey, blockers: standing.blockers }] : [];
    })
    .sort((a, b) => a.blockers - b.blockers || a.survey.id - b.survey.id)
    .slice(0, Math.max(room, 0))
    .map(({ survey }) => survey);
}

function matches(name: string, pattern: string): boolean {
  const [first = '', ...rest] = pattern.toLowerCase().split('*');
  const last = rest.pop();
  const text = name.toLowerCase();
  if (last === undefined) return text === first;
  // By search rather than by regular expression, which many stars would make exponential.
  let position = text.startsWith(first) ? first.length : -1;
  for (const part of rest) {
    const found = position < 0 ? -1 : text.indexOf(part, position);
    position = found < 0 ? -1 : found + part.length;
  }
  return position >= 0 && text.slice(position).endsWith(last);
}
