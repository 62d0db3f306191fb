import type { Result } from '../../engine/result.ts';
import { groupBy } from '../../text/group-by.ts';
import { code, link, prose, table } from '../markdown.ts';
import { count, STAGE_TITLES } from '../wording.ts';
import { type Layout, placeOf } from './layout.ts';

const NAMED_FILES = 2;

/** One row for each rule that changed something, in the order of the commits. */
export function changesTable(result: Result, layout: Layout): string {
  const changes = groupBy(result.changes, (change) => change.rule);
  const deleted = new Set(result.files.filter((file) => file.after === undefined).map((file) => file.path));
  const rules = result.rules.filter((rule) => changes.has(rule.id));
  const rows = rules.map(({ id, stage, reason, guide }, index) => {
    const files = changes.get(id) ?? [];
    const names = (): string[] => files.map(({ path }) => (deleted.has(path) ? code(path) : placeOf({ path }, layout)));
    return [
      rules[index - 1]?.stage === stage ? '' : `**${STAGE_TITLES[stage]}**`,
      `${prose(reason)} ${link(code(id), guide)}`,
      files.length > Math.min(NAMED_FILES, layout.background) ? count(files.length, 'file') : names().join('<br>'),
    ];
  });
  return rows.length === 0 ? '' : table(['Stage', 'Why', 'Where'], rows);
}
