import type { Measurement } from './measure.ts';

export interface Row {
  readonly name: string;
  readonly before: Measurement;
  /** None when Bootlift refused the checkout. */
  readonly after: Measurement | undefined;
  readonly changedFiles: number;
  /** The file of each blocker. */
  readonly blockers: readonly string[];
}

/** It compiles, passes as many tests as before, and starts wherever it did. One that did not build before must pass all. */
function isGreen({ before, after }: Row): boolean {
  if (after === undefined || !after.compiles) return false;
  const passesTests = before.compiles ? after.testsPassed >= before.testsPassed : after.testsFailed === 0;
  return passesTests && before.started.every((application) => after.started.includes(application));
}

export function renderTable(rows: readonly Row[]): string {
  const head = [
    'Application',
    'Files changed',
    'Compiles',
    'Tests passed, before → after',
    'Starts, before → after',
    'Starts in AOT mode',
    'Blockers',
    'Failing files with a blocker',
    'Green',
  ];
  const lines = [head, head.map(() => '---'), ...rows.map(cellsOf)].map((cells) => `| ${cells.join(' | ')} |`);
  return `${lines.join('\n')}\n\n${rows.filter(isGreen).length} of ${rows.length} are green.\n`;
}

function cellsOf(row: Row): string[] {
  const { name, before, after, blockers } = row;
  if (after === undefined) return [name, 'not migrated', '', '', '', '', '', '', 'no'];
  const predicted = after.failedFiles.filter((path) => blockers.includes(path));
  return [
    name,
    String(row.changedFiles),
    after.compiles ? 'yes' : 'no',
    `${testsOf(before)} → ${testsOf(after)}`,
    `${before.started.length} → ${after.started.length}`,
    String(after.startedInAot.length),
    String(blockers.length),
    after.failedFiles.length === 0 ? '' : `${predicted.length} of ${after.failedFiles.length}`,
    isGreen(row) ? 'yes' : 'no',
  ];
}

function testsOf({ compiles, testsPassed, testsFailed }: Measurement): string {
  if (!compiles) return 'no build';
  return testsFailed === 0 ? String(testsPassed) : `${testsPassed} of ${testsPassed + testsFailed}`;
}
