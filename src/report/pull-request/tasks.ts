import type { Finding, Result } from '../../engine/result.ts';
import { blocks, details } from '../markdown.ts';
import { findingsOf } from '../verdict.ts';
import { count } from '../wording.ts';
import { itemList, type Layout } from './layout.ts';

export function checklist(findings: readonly Finding[], layout: Layout): string {
  return itemList(findings, layout, {
    bullet: '- [ ]',
    most: layout.tasks,
    advice: ({ severity, fix }) => [severity === 'review' ? 'To do' : 'Fix', fix],
  });
}

/** What a person must still do. */
export function tasksSection(result: Result, layout: Layout): string {
  const blockers = checklist(findingsOf(result, 'blocker'), layout);
  const reviews = checklist(findingsOf(result, 'review'), layout);
  return blocks(
    blockers && blocks('## Fix before merging', blockers),
    reviews && blocks('## Check before merging', reviews),
  );
}

export function keptSection({ kept }: Result, layout: Layout): string {
  if (kept.length === 0) return '';
  const list = itemList(kept, layout, {
    bullet: '-',
    most: layout.background,
    advice: ({ adopt }) => ['Later', adopt],
  });
  return details(
    `Behaviour kept as before: ${count(kept.length, 'old default')} written out, with how to adopt the new`,
    list,
  );
}
