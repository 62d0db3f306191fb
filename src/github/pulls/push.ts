import type { Clone } from '../../git/clone.ts';
import { PushRefused } from '../../git/push-refused.ts';
import { unless } from '../api/errors.ts';
import { at } from '../api/repository.ts';
import type { Target } from '../bot.ts';
import type { Branch } from './branch.ts';
import { pushSigned } from './push-signed.ts';

export interface Destination {
  readonly branch: string;
  /** Where the branch is to be merged. */
  readonly base: string;
  /** The branch as it was inspected. If it has moved since, the push fails. */
  readonly current: Branch | undefined;
  /** Whether to have the commits signed even when no rule is seen to demand it. */
  readonly signed: boolean;
}

/** Puts the clone's commits on the branch, unless they are there already, and gives its head. */
export async function pushCommits(target: Target, clone: Clone, destination: Destination): Promise<string> {
  const { branch, base, current } = destination;
  const sign = destination.signed || (await wantsSignatures(target, base)) || (await wantsSignatures(target, branch));
  // Every push costs the repository a run of its CI.
  if (current !== undefined && holdsSameCommits(current, clone, sign)) return current.head;
  if (!sign) {
    try {
      await clone.push(branch, current?.head);
      return clone.head;
    } catch (error) {
      // Classic branch protection shows only in its refusal.
      if (!(error instanceof PushRefused && error.wantsSignatures)) throw error;
    }
  }
  return pushSigned(target, clone, branch, current?.head);
}

function holdsSameCommits({ commits }: Branch, clone: Clone, sign: boolean): boolean {
  return (
    commits[0]?.parent === clone.base &&
    commits.at(-1)?.tree === clone.commits.at(-1)?.tree &&
    (!sign || commits.every(({ signed }) => signed))
  );
}

async function wantsSignatures({ api, repository }: Target, branch: string): Promise<boolean> {
  // Not every plan or server has rulesets.
  const rules = await unless(
    [403, 404],
    api.paginate(api.rest.repos.getBranchRules, { ...at(repository), branch, per_page: 100 }),
  );
  return rules?.some(({ type }) => type === 'required_signatures') ?? false;
}
