import { Postponed } from '../../jobs/postponed.ts';
import { withMarker } from '../api/comments.ts';
import { isRefusal, statusOf } from '../api/errors.ts';
import { at } from '../api/repository.ts';
import type { Target } from '../bot.ts';
import { type Description, keepTicks } from './description.ts';
import { type PullRequest, pullRequestOf } from './pull-request.ts';

/** A draft while there are blockers, where the repository's plan has drafts. */
export async function openPullRequest(
  target: Target,
  { branch, base }: { branch: string; base: string },
  { title, markdown, marker }: Description,
): Promise<PullRequest> {
  const { pulls } = target.api.rest;
  const request = { ...at(target.repository), head: branch, base, title, body: withMarker(marker, markdown) };
  const created = await pulls.create({ ...request, draft: marker.blocked }).catch((error: unknown) => {
    if (isRefusal(error, 422, /draft pull requests are not supported/i)) return pulls.create(request);
    throw error;
  });
  return pullRequestOf(target, created.data);
}

/** Changes only what the migration has changed, so that what people did to the pull request stands otherwise. */
export async function updatePullRequest(
  target: Target,
  pull: PullRequest,
  description: Description,
): Promise<PullRequest> {
  const { title, markdown, marker } = description;
  if (marker.digest === pull.marker?.digest) return pull;
  // Before the body, whose marker is the record that this was done.
  if (marker.blocked !== pull.marker?.blocked && marker.blocked !== (pull.state === 'draft')) {
    await setDraft(target, pull, marker.blocked);
  }
  const body = withMarker(marker, keepTicks(markdown, pull.body));
  const retitle = JSON.stringify(marker.options) !== JSON.stringify(pull.marker?.options) && { title };
  const updated = await target.api.rest.pulls.update({
    ...at(target.repository),
    pull_number: pull.number,
    body,
    ...retitle,
  });
  return pullRequestOf(target, updated.data);
}

async function setDraft({ api, log }: Target, { nodeId }: PullRequest, draft: boolean): Promise<void> {
  const mutation = draft ? 'convertPullRequestToDraft' : 'markPullRequestReadyForReview';
  try {
    await api.graphql(`mutation ($id: ID!) { ${mutation}(input: { pullRequestId: $id }) { clientMutationId } }`, {
      id: nodeId,
    });
  } catch (error) {
    if (error instanceof Postponed || statusOf(error) !== undefined) throw error;
    // GitHub understood and declined, as on a plan without drafts.
    log.warn({ err: error }, 'Could not change whether a pull request is a draft');
  }
}
