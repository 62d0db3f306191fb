import type { LogProblem } from '../verify/log/problem.ts';
import type { BuildOutcome, StageOutcome, TestCounts, Verification } from '../verify/outcome.ts';
import type { Paint } from './terminal.ts';
import { count, placeName, printable } from './wording.ts';

const STATUS_STYLES = { passed: 'green', failed: 'red', skipped: 'yellow' } as const;

export function buildHeading({ tool, directory, launcher, note }: Omit<BuildOutcome, 'stages'>, paint: Paint): string {
  const title = `${tool === 'maven' ? 'Maven' : 'Gradle'} build${directory && ` in ${directory}`}, with ${launcher}`;
  return `${paint('bold', printable(title))}${note === undefined ? '' : `: ${printable(note)}`}\n`;
}

/** A line for the stage with its first real error; below it, for a failure, the fix and where to read on. */
export function stageLines(outcome: StageOutcome, paint: Paint): string {
  const { stage, status, application, seconds, tests, problems = [], detail, log } = outcome;
  const [first] = problems;
  const facts = [application, tests?.total && testSummary(tests), first === undefined ? detail : describe(first)];
  const columns = [
    stage.padEnd(12),
    paint(STATUS_STYLES[status], status.padEnd(7)),
    paint('dim', (status === 'skipped' ? '' : `${Math.round(seconds)} s`).padStart(6)),
    printable(facts.filter(Boolean).join(': ')),
  ];
  const others = problems.length > 1 ? `${count(problems.length - 1, 'more problem')}. ` : '';
  const notes = [first?.fix && `Fix: ${first.fix}`, status !== 'passed' && log && `${others}Log: ${log}`];
  const lines = [columns.join('  ').trimEnd(), ...notes.flatMap((note) => (note ? `  ${printable(note)}` : []))];
  return lines.map((line) => `  ${line}\n`).join('');
}

export function verificationSummary({ passed, builds }: Verification, paint: Paint): string {
  const statuses = builds.flatMap(({ stages }) => stages.map(({ status }) => status));
  const totals = Object.keys(STATUS_STYLES)
    .map((status) => [statuses.filter((each) => each === status).length, status] as const)
    .flatMap(([total, status]) => (total > 0 ? `${total} ${status}` : []));
  return `${paint(passed ? 'green' : 'red', passed ? 'Verified' : 'Not verified')}: ${totals.join(', ')}.\n`;
}

function testSummary({ total, failed, skipped }: TestCounts): string {
  return [count(total, 'test'), failed && `${failed} failed`, skipped && `${skipped} skipped`]
    .filter(Boolean)
    .join(', ');
}

function describe({ path, line, message }: LogProblem): string {
  return path === undefined ? message : `${placeName({ path, line })}: ${message}`;
}
