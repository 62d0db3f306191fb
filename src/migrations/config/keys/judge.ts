import type { Plan } from '../../../engine/rule.ts';
import type { Project } from '../../../project/project.ts';
import { replace } from '../../../text/edit.ts';
import type { Span } from '../../../text/text-file.ts';
import { oldBootOf } from '../../shared/old-boot.ts';
import { configFilesOf } from '../files.ts';
import { keysOfConditions } from './conditions.ts';
import { changeOf, type KeyChange } from './key-change.ts';
import type { Mention } from './mention.ts';
import type { References } from './references.ts';
import { isStillRead, type Verdict, verdictOn } from './verdict.ts';

/** A verdict that takes the rest of the repository into account. */
export type Judge = (change: KeyChange, value: string | undefined, at: Span) => Verdict;

/**
 * A key is converted or deleted everywhere or nowhere. It stays when something uses it with a value that cannot
 * be seen: a reader would lose it, and Boot refuses to start when it finds both `enabled` and `access`.
 */
export function judgeOf(project: Project, references: References): Judge {
  const mentions = [...references.keys, ...references.variablesRead, ...references.variablesDeployed];
  const unconvertible = configFilesOf(project)
    .flatMap(({ entries }) => entries)
    .flatMap(({ name, value }) => (value.includes('${') ? (changeOf(name) ?? []) : []))
    .filter(isStillRead);
  const held = new Set(
    [
      ...mentions.filter(({ value }) => value === undefined).map(({ change }) => change),
      ...keysOfConditions(project).flatMap((key) => changeOf(key) ?? []),
      ...unconvertible,
    ]
      .filter(({ accepts }) => accepts === undefined)
      .map(({ key }) => key),
  );
  return (change, value, at) => verdictOn(change, held.has(change.key) ? undefined : value, oldBootOf(project, at));
}

export function rewriteMention(plan: Plan, judge: Judge, mention: Mention): void {
  const { change, value, text, before } = mention;
  const isPlaceholder = before.endsWith('${');
  // A reader of a key that was carried over unchanged has to follow it.
  const verdict = judge(change, value?.text ?? (isPlaceholder && change.accepts ? '' : undefined), mention);
  if (verdict.kind === 'rename') {
    plan.edit(replace(mention, mention.spell(verdict.to)));
    if (value !== undefined && verdict.value !== undefined) {
      // In YAML, a bare `*` would start an alias.
      const needsQuotes = verdict.value.startsWith('*') && /^: +\w/.test(mention.after) && !before.endsWith('"');
      plan.edit(replace(value, needsQuotes ? `"${verdict.value}"` : verdict.value));
    }
  } else if (verdict.kind === 'report' && !isPlaceholder) {
    plan.report({ severity: verdict.severity, at: mention, message: `\`${text}\` ${verdict.what}.`, fix: verdict.fix });
  }
}
