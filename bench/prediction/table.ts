import type { Compilation } from './compile.ts';

export interface Row {
  readonly name: string;
  readonly after: Compilation;
  /** Only where it fails after migration. */
  readonly before: Compilation | undefined;
  /** The file of each blocker. */
  readonly blockers: readonly string[];
}

interface Score {
  readonly broken: readonly string[];
  readonly alreadyBroken: readonly string[];
  /** Source files that have a blocker and compile. */
  readonly falseAlarms: readonly string[];
}

export function compiles({ failedFiles, stop }: Compilation): boolean {
  return failedFiles.length === 0 && stop === undefined;
}

function scoreOf({ after, before, blockers }: Row): Score {
  const failedBefore = (path: string): boolean => before?.failedFiles.includes(path) === true;
  const alarms = after.stop === undefined ? blockers.filter((path) => /\.(?:java|kt)$/.test(path)) : [];
  return {
    broken: after.failedFiles.filter((path) => !failedBefore(path)),
    alreadyBroken: after.failedFiles.filter(failedBefore),
    falseAlarms: [...new Set(alarms)].filter((path) => !after.failedFiles.includes(path)),
  };
}

export function renderTable(rows: readonly Row[]): string {
  const head = [
    'Checkout',
    'Compiles',
    'Newly failing files with a blocker',
    'Files that failed before too, with a blocker',
    'Files with a blocker that compile',
    'Dependencies taken out',
  ];
  const body = rows.map((row) => [row.name, verdictOn(row), ...tallies([row]), row.after.dropped.join(', ')]);
  const total = [
    'All',
    `${rows.filter(({ after }) => compiles(after)).length} of ${rows.length}`,
    ...tallies(rows),
    '',
  ];
  const lines = [head, head.map(() => '---'), ...body, total].map((cells) => `| ${cells.join(' | ')} |`);
  return [...lines, '', ...rows.flatMap(detailsOf)].join('\n');
}

function verdictOn({ after, before }: Row): string {
  if (after.stop === undefined) return compiles(after) ? 'yes' : 'no';
  return before?.stop === undefined ? 'the build stops' : 'the build stops, as before';
}

function tallies(rows: readonly Row[]): string[] {
  const share = (kind: 'broken' | 'alreadyBroken'): string => {
    const files = rows.flatMap((row) => scoreOf(row)[kind].map((path) => row.blockers.includes(path)));
    return files.length === 0 ? '' : `${files.filter(Boolean).length} of ${files.length}`;
  };
  return [share('broken'), share('alreadyBroken'), String(rows.flatMap((row) => scoreOf(row).falseAlarms).length)];
}

function detailsOf(row: Row): string[] {
  const { name, after, blockers } = row;
  const { broken, alreadyBroken, falseAlarms } = scoreOf(row);
  const missed = (paths: readonly string[]): string[] => paths.filter((path) => !blockers.includes(path));
  return [
    ...(after.stop === undefined ? [] : [`${name}: stops: ${after.stop}`]),
    ...missed(broken).map((path) => `${name}: no blocker: ${path}`),
    ...missed(alreadyBroken).map((path) => `${name}: no blocker, failed before too: ${path}`),
    ...falseAlarms.map((path) => `${name}: blocker, but compiles: ${path}`),
  ];
}
