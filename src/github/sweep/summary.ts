import { count, printable } from '../../report/wording.ts';
import { SKIP_REASONS } from '../dashboard/rows.ts';
import type { Standing } from '../store/survey.ts';
import type { SweepReport } from './sweep.ts';

/** A sweep for the terminal: a line a repository, and the totals. */
export function sweepLines(account: string, report: SweepReport, dryRun: boolean): string[] {
  if (report.kind === 'off') return [`${account}: not swept, because its configuration says "sweep: off"`];
  if (report.kind === 'stopped') return [`${account}: not swept: ${printable(report.cause)}`];
  const { surveys, chosen } = report;
  const width = surveys.reduce((widest, { repo }) => Math.max(widest, repo.length), 0);
  const action = dryRun ? 'would open' : 'opening';
  const boot2 = surveys.filter(({ standing }) => standing.kind === 'boot-2').length;
  return [
    ...surveys.map((survey) => {
      const pull = chosen.includes(survey) ? `; ${action} a pull request` : '';
      return `${account}/${survey.repo.padEnd(width)}  ${printable(standingText(survey.standing))}${pull}`;
    }),
    `${account}: ${count(surveys.length, 'repository', 'repositories')}, ${boot2} on Spring Boot 2, ${action} ${count(chosen.length, 'pull request')}`,
  ];
}

function standingText(standing: Standing): string {
  switch (standing.kind) {
    case 'boot-2':
      return `Boot ${standing.boot}: ${standing.verdict}; native: ${standing.native}`;
    case 'boot-3':
      return `Boot ${standing.boot}`;
    case 'skipped':
      return `skipped: ${SKIP_REASONS[standing.reason]}`;
    case 'problem':
      return standing.message;
  }
}
