import type { Result } from '../../engine/result.ts';
import { blocks, code, table } from '../markdown.ts';
import { nativeReadinessOf, type Verdict, verdictOf } from '../verdict.ts';
import { count, journeyOf } from '../wording.ts';

const ALERTS = { ready: 'TIP', review: 'WARNING', blocked: 'CAUTION', 'nothing-to-do': 'NOTE' } as const;

/** Whether to merge, in the first line; then the figures. */
export function headline(result: Result, isPreview: boolean): string {
  const verdict = verdictOf(result);
  const figures = [verdict.blockers, verdict.reviews, result.files.length].map(String);
  return blocks(
    `> [!${ALERTS[verdict.kind]}]\n> ${isPreview ? forecast(verdict) : advice(verdict)}`,
    journeyOf(result, code),
    verdict.kind !== 'nothing-to-do' &&
      table(['Blockers', 'To check', 'Files', 'Native image'], [[...figures, nativeReadinessOf(result).label]]),
  );
}

function advice({ kind, blockers, reviews }: Verdict): string {
  switch (kind) {
    case 'blocked':
      return `**Do not merge yet.** It will not build or start until ${count(blockers, 'blocker is', 'blockers are')} fixed by hand.`;
    case 'review':
      return `**Check ${count(reviews, 'place')}, then merge when CI is green.** Behaviour may differ there.`;
    case 'ready':
      return '**Merge when CI is green.** Bootlift found nothing left to do by hand.';
    case 'nothing-to-do':
      return '**Nothing to change.**';
  }
}

function forecast(verdict: Verdict): string {
  switch (verdict.kind) {
    case 'blocked':
      return `**A migration would leave ${count(verdict.blockers, 'blocker')} to fix by hand.** Nothing has been changed.`;
    case 'review':
      return `**A migration would leave ${count(verdict.reviews, 'place')} to check.** Nothing has been changed.`;
    case 'ready':
      return '**Ready to migrate,** with nothing left to do by hand. Nothing has been changed.';
    case 'nothing-to-do':
      return advice(verdict);
  }
}
