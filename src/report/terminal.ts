import type { Finding, Result, Severity } from '../engine/result.ts';
import { groupBy } from '../text/group-by.ts';
import { findingsOf, nativeReadinessOf, verdictOf } from './verdict.ts';
import { count, journeyOf, placeName, printable, STAGE_TITLES } from './wording.ts';

export type Style = 'bold' | 'dim' | 'red' | 'yellow' | 'green' | 'cyan';
/** Colours text on a terminal, and leaves it alone elsewhere. */
export type Paint = (style: Style, text: string) => string;

const SECTIONS: readonly { severity: Severity; title: string; style: Style }[] = [
  { severity: 'blocker', title: 'Blockers: it will not build or start until these are fixed', style: 'red' },
  { severity: 'review', title: 'To review: behaviour may differ', style: 'yellow' },
  { severity: 'native', title: 'In the way of a native image', style: 'cyan' },
];

export const VERDICT_STYLES = { ready: 'green', 'nothing-to-do': 'green', review: 'yellow', blocked: 'red' } as const;

/** The whole result for a terminal. The verdict comes last, where the eye is when the command ends. */
export function terminalText(result: Result, { paint, isWritten }: { paint: Paint; isWritten: boolean }): string {
  const findings = SECTIONS.map(({ severity, title, style }) =>
    section(paint(style, title), findingLines(findingsOf(result, severity), paint)),
  );
  const kept = result.kept.flatMap((each) => [
    paint('bold', printable(placeName(each))),
    `  ${printable(each.message)}`,
  ]);
  const parts = [
    paint('bold', journeyOf(result, printable)),
    section(isWritten ? 'Changed' : 'Would change', changeLines(result, paint)),
    section('Kept as it was on Spring Boot 2', kept),
    ...findings,
    summary(result, paint, isWritten),
  ];
  return `${parts.filter((part) => part !== '').join('\n\n')}\n`;
}

function section(title: string, lines: readonly string[]): string {
  return lines.length === 0 ? '' : [title, ...lines.map((line) => `  ${line}`)].join('\n');
}

function changeLines(result: Result, paint: Paint): string[] {
  const changes = groupBy(result.changes, (change) => change.rule);
  const rules = result.rules.filter((rule) => changes.has(rule.id));
  const width = Math.max(...rules.map((rule) => rule.id.length));
  return [...groupBy(rules, (rule) => STAGE_TITLES[rule.stage])].flatMap(([title, inStage]) => [
    paint('bold', title),
    ...inStage.map(({ id }) => `  ${id.padEnd(width)}  ${paint('dim', count(changes.get(id)?.length ?? 0, 'file'))}`),
  ]);
}

function findingLines(findings: readonly Finding[], paint: Paint): string[] {
  return [...groupBy(findings, ({ message, fix }) => `${message}\n${fix}`).values()].flatMap((same) => [
    ...same.map((finding) => `${paint('bold', printable(placeName(finding)))}  ${paint('dim', finding.rule)}`),
    `  ${printable(same[0].message)}`,
    `  Fix: ${printable(same[0].fix)}`,
  ]);
}

function summary(result: Result, paint: Paint, isWritten: boolean): string {
  const { kind, blockers, reviews } = verdictOf(result);
  const native = nativeReadinessOf(result);
  const changed = `${count(result.files.length, 'file')} ${isWritten ? 'changed' : 'would change'}`;
  const verdict =
    kind === 'nothing-to-do'
      ? 'Nothing to change.'
      : `${changed}, ${count(blockers, 'blocker')}, ${reviews} to review.`;
  const nativeVerdict = native.kind === 'off' ? '' : ` Native image: ${native.label}, ${count(native.hints, 'hint')}.`;
  return paint(VERDICT_STYLES[kind], verdict) + nativeVerdict;
}
