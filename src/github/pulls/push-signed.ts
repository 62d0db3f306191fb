import { isUtf8 } from 'node:buffer';
import type { FileChange } from '../../engine/result.ts';
import type { Clone } from '../../git/clone.ts';
import { PushRefused } from '../../git/push-refused.ts';
import { EXECUTABLE_MODE, FILE_MODE } from '../../git/tree.ts';
import { isRefusal } from '../api/errors.ts';
import { at } from '../api/repository.ts';
import type { Target } from '../bot.ts';
import { headOf } from './branch.ts';

const BY_RULE = /rule violation|protected branch|reference update failed|cannot force-push/i;

/** Makes the clone's commits again through the API, where GitHub signs them, and gives the new head. */
export async function pushSigned(
  target: Target,
  clone: Clone,
  branch: string,
  expected: string | undefined,
): Promise<string> {
  const { git } = target.api.rest;
  const repository = at(target.repository);
  const executables = new Set(clone.entries.filter(({ mode }) => mode === EXECUTABLE_MODE).map(({ path }) => path));
  let head = clone.base;
  let baseTree = (await git.getCommit({ ...repository, commit_sha: head })).data.tree.sha;

  for (const { message, files, tree } of clone.commits) {
    const entries = [];
    for (const file of files) {
      const mode: typeof FILE_MODE | typeof EXECUTABLE_MODE = executables.has(file.path) ? EXECUTABLE_MODE : FILE_MODE;
      entries.push({ path: file.path, mode, type: 'blob' as const, ...(await contentOf(target, file)) });
    }
    baseTree = (await git.createTree({ ...repository, base_tree: baseTree, tree: entries })).data.sha;
    if (baseTree !== tree) throw new Error('The tree that GitHub built differs from the one in the clone');
    // GitHub signs only a commit that names no author and no committer.
    const { data } = await git.createCommit({ ...repository, message, tree, parents: [head] });
    if (!data.verification.verified) {
      throw new PushRefused(
        `Commits must be signed here, and GitHub did not sign the App's: ${data.verification.reason}`,
      );
    }
    head = data.sha;
  }

  await moveBranch(target, branch, { from: expected, to: head, force: expected !== clone.base });
  return head;
}

async function contentOf(
  { api, repository }: Target,
  { after }: FileChange,
): Promise<{ content: string } | { sha: string | null }> {
  if (after === undefined) return { sha: null };
  const bytes = Buffer.from(after);
  // Text goes inside the tree, as one request for all files. JSON would change the bytes of any other encoding.
  if (isUtf8(bytes) && !bytes.includes(0)) return { content: bytes.toString() };
  const blob = await api.rest.git.createBlob({
    ...at(repository),
    content: bytes.toString('base64'),
    encoding: 'base64',
  });
  return { sha: blob.data.sha };
}

async function moveBranch(
  target: Target,
  branch: string,
  { from, to, force }: { from: string | undefined; to: string; force: boolean },
): Promise<void> {
  const { git } = target.api.rest;
  const update = { ...at(target.repository), sha: to };
  // The API has no "only if it is still at", so this is read as late as it can be.
  if ((await headOf(target, branch)) !== from) throw new Error(`${branch} moved while it was regenerated`);
  try {
    if (from === undefined) await git.createRef({ ...update, ref: `refs/heads/${branch}` });
    else await git.updateRef({ ...update, ref: `heads/${branch}`, force });
  } catch (error) {
    throw isRefusal(error, 422, BY_RULE) ? new PushRefused(error.message) : error;
  }
}
