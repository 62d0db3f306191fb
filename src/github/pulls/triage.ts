import { code } from '../../report/markdown.ts';
import { unless } from '../api/errors.ts';
import { at } from '../api/repository.ts';
import type { Target } from '../bot.ts';
import type { Config } from '../config/schema.ts';
import type { PullRequest } from './pull-request.ts';

const DECLINED = [403, 404, 422];

/** Labels a new pull request and asks for reviews. Gives, as Markdown, what GitHub would not do. */
export async function triage(
  { api, repository }: Target,
  { number }: PullRequest,
  { labels, reviewers }: Config,
): Promise<string[]> {
  const warnings: string[] = [];
  if (labels.length > 0) {
    const added = await unless(
      DECLINED,
      api.rest.issues.addLabels({ ...at(repository), issue_number: number, labels }),
    );
    if (added === undefined) warnings.push(`GitHub refused the labels ${labels.map(code).join(', ')}.`);
  }
  if (reviewers.length > 0) {
    const request = api.rest.pulls.requestReviewers({
      ...at(repository),
      pull_number: number,
      reviewers: reviewers.filter((name) => !name.includes('/')),
      team_reviewers: reviewers.flatMap((name) => name.split('/')[1] ?? []),
    });
    if ((await unless(DECLINED, request)) === undefined) {
      warnings.push(
        `GitHub would not request reviews from ${reviewers.map(code).join(', ')}: each needs access to the repository.`,
      );
    }
  }
  return warnings;
}
