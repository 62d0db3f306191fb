import type { Result } from '../../engine/result.ts';
import type { Clone } from '../../git/clone.ts';
import { isWellFormed, type Registration } from '../../migrations/native/tracing/registration.ts';
import type { Target } from '../bot.ts';
import { folderOf } from '../checkout.ts';
import type { Branch, BranchCommit } from '../pulls/branch.ts';

// A round is one commit whose trailers list its hints. The branch itself is thus the count of rounds, which no
// crash can put out of step with it.

const TRAILER = /^Bootlift-Hint: (reflection|resource|bundle|proxy|serialization) (.+)$/gm;
const MOST_FOLDERS = 20;

/** The modules that get the hints. A log does not say which application it came from, and a spare hint is harmless. */
export function hintFoldersOf({ target, builds }: Result): string[] {
  return target.native ? builds.flatMap(({ applications }) => applications).slice(0, MOST_FOLDERS) : [];
}

/** None for a commit that is not a round. */
export function hintsOf({ message }: BranchCommit): Registration[] {
  return [...message.matchAll(TRAILER)]
    .map(([, kind, names = '']) => ({ kind: kind as Registration['kind'], names: names.split(' ') }))
    .filter(isWellFormed);
}

export function roundsOf({ commits }: Branch): Registration[][] {
  return commits.map(hintsOf).filter((hints) => hints.length > 0);
}

/** Gives whether there was anything new to commit. */
export async function commitHints(
  target: Target,
  clone: Clone,
  folders: readonly string[],
  hints: readonly Registration[],
): Promise<boolean> {
  const files = await target.analyser.run(target.signal, 'addRegistrations', folderOf(target, clone), folders, hints);
  if (files.length === 0) return false;
  const trailers = hints.map(({ kind, names }) => `Bootlift-Hint: ${kind} ${names.join(' ')}`);
  await clone.commit(`Register what the native image missed in CI\n\n${trailers.join('\n')}`, files);
  return true;
}

/** Each round cost a native build, so a regenerated branch keeps them. */
export async function replayHintRounds(target: Target, clone: Clone, old: Branch, result: Result): Promise<void> {
  for (const hints of roundsOf(old)) await commitHints(target, clone, hintFoldersOf(result), hints);
}
