import type { LocalGitHub } from '../local-github.ts';
import { ACCOUNT, BOT, pullJson } from '../model.ts';
import { type Call, type Operations, operation } from '../operation.ts';
import { checkBodySize, found, invalid, Refusal } from '../refusal.ts';

function pullOf({ repository, parameters }: Call) {
  return found(repository.issues.find(({ number, pull }) => pull && `${number}` === parameters.pull_number));
}

export const pullOperations: Operations = {
  'pulls/list': operation(
    'pull_requests:read',
    ({ github, repository, parameters: { state = 'open', head }, page }) => {
      const pulls = repository.issues.filter(
        (issue) =>
          issue.pull &&
          [issue.state, 'all'].includes(state) &&
          [`${ACCOUNT}:${issue.pull.head}`, undefined].includes(head),
      );
      return page(pulls.toReversed()).map((issue) => pullJson(github.url, repository, issue));
    },
  ),

  'pulls/get': operation('pull_requests:read', (call) => {
    const { github, repository } = call;
    const issue = pullOf(call);
    const isKnown = !repository.mergeableUnknown;
    if (!isKnown) repository.mergeableUnknown!--;
    const merges =
      repository.git.attempt(['merge-tree', '--write-tree', issue.pull!.base, issue.pull!.head]) !== undefined;
    return { ...pullJson(github.url, repository, issue), mergeable: isKnown ? merges : null };
  }),

  'pulls/create': operation(
    'pull_requests:write',
    ({ github, repository, body: { head, base, title, body, draft = false } }) => {
      checkBodySize(body);
      if (repository.git.head(head) === undefined || repository.git.head(base) === undefined)
        throw invalid('No such branch');
      if (repository.issues.some(({ pull, state }) => state === 'open' && pull?.head === head && pull?.base === base)) {
        throw invalid(`A pull request already exists for ${ACCOUNT}:${head}.`);
      }
      if (draft && !repository.hasDrafts) throw invalid('Draft pull requests are not supported in this repository.');
      const pull = { head, base, draft, merged: false, reviewers: [] };
      return pullJson(github.url, repository, github.addIssue(repository, { user: BOT, title, body, pull }));
    },
  ),

  'pulls/update': operation('pull_requests:write', (call) => {
    checkBodySize(call.body.body);
    const issue = Object.assign(pullOf(call), call.body);
    issue.edits++;
    return pullJson(call.github.url, call.repository, issue);
  }),

  'pulls/request-reviewers': operation('pull_requests:write', (call) => {
    const { reviewers = [], team_reviewers: teams = [] } = call.body;
    if (reviewers.some((login: string) => call.repository.access[login] === undefined)) {
      throw new Refusal(422, 'Reviews may only be requested from collaborators.');
    }
    const issue = pullOf(call);
    issue.pull!.reviewers = [...new Set([...issue.pull!.reviewers, ...reviewers, ...teams])];
    return pullJson(call.github.url, call.repository, issue);
  }),
};

/** The two mutations that have no REST form. */
export function graphql(github: LocalGitHub, { query, variables }: { query: string; variables: { id: string } }) {
  const mutation = /(convertPullRequestToDraft|markPullRequestReadyForReview)\(input: \{ pullRequestId: \$id \}\)/.exec(
    query,
  )?.[1];
  const issue = github.repositories.flatMap(({ issues }) => issues).find(({ id }) => `PR_${id}` === variables.id);
  if (mutation === undefined || issue?.pull === undefined)
    return { errors: [{ message: 'Could not resolve the mutation' }] };
  issue.pull.draft = mutation === 'convertPullRequestToDraft';
  return { data: { [mutation]: { clientMutationId: null } } };
}
