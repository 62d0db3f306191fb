import type { Rule } from '../../src/engine/rule.ts';
import { checkRule, type RuleCase } from './rule-harness.ts';

export const JAVA = 'src/main/java/Sample.java';
export const KOTLIN = 'src/main/kotlin/Sample.kt';

/**
 * `checkRule` for files written as a patch: a line that starts with `- ` is only in the input, one with `+ ` only in
 * the output, and the others have two spaces instead. A single text is one Java file.
 */
export function checkPatch(
  rules: Rule | readonly Rule[],
  patches: string | Record<string, string>,
  rest: Partial<RuleCase> = {},
) {
  const files = Object.entries(typeof patches === 'string' ? { [JAVA]: patches } : patches);
  const without = (sign: string) => Object.fromEntries(files.map(([path, patch]) => [path, sideOf(patch, sign)]));
  return checkRule(rules, {
    ...rest,
    before: { ...without('+'), ...rest.before },
    after: { ...without('-'), ...rest.after },
  });
}

function sideOf(patch: string, droppedSign: string) {
  if (!/^[-+]/m.test(patch)) return patch;
  const lines = patch.split('\n').filter((line) => !line.startsWith(droppedSign));
  return lines.map((line) => line.slice(2)).join('\n');
}
