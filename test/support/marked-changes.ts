import type { Rule } from '../../src/engine/rule.ts';
import { checkRule, type RuleCase } from './rule-harness.ts';

/** `checkRule` for small changes to longer files: each is marked in place as `«old→new»`. */
export function checkMarked(
  rules: Rule | readonly Rule[],
  files: Record<string, string>,
  findings: RuleCase['findings'] = [],
) {
  const side = (group: string) =>
    Object.fromEntries(Object.entries(files).map(([path, text]) => [path, text.replace(/«([^]*?)→([^]*?)»/g, group)]));
  return checkRule(rules, { before: side('$1'), after: side('$2'), findings });
}
