import type { Result } from '../engine/result.ts';
import { code, escapeText, table } from './markdown.ts';
import { type Paint, VERDICT_STYLES } from './terminal.ts';
import { nativeReadinessOf, verdictOf } from './verdict.ts';
import { count, printable, startingVersions } from './wording.ts';

/** A folder with its result, or with the reason that it has none. */
export type ScanRow = { readonly directory: string } & ({ readonly result: Result } | { readonly error: string });

export function scanLine(row: ScanRow, nameWidth: number, paint: Paint): string {
  const name = paint('bold', printable(row.directory).padEnd(nameWidth));
  if ('error' in row) return `${name}  ${paint('red', printable(row.error))}\n`;
  const { kind, label } = verdictOf(row.result);
  const columns = [
    printable(bootOf(row.result)).padEnd(24),
    paint(VERDICT_STYLES[kind], label.padEnd(14)),
    count(row.result.files.length, 'file').padStart(11),
    `native: ${nativeReadinessOf(row.result).label}`,
  ];
  return `${name}  ${columns.join('  ')}\n`;
}

export function scanTable(rows: readonly ScanRow[]): string {
  const cells = rows.map((row) => {
    if ('error' in row) return [code(row.directory), '', escapeText(row.error), '', ''];
    const { result } = row;
    const figures = [verdictOf(result).label, String(result.files.length), nativeReadinessOf(result).label];
    return [code(row.directory), escapeText(bootOf(result)), ...figures];
  });
  return `${table(['Repository', 'Now', 'Verdict', 'Files to change', 'Native image'], cells)}\n`;
}

function bootOf({ outcome, builds }: Result): string {
  const boot = `Boot ${startingVersions(builds) || 'unknown'}`;
  return outcome === 'migrated' ? boot : `already on ${boot} (${builds.map(({ path }) => path).join(', ')})`;
}
