import { expect } from 'vitest';
import { leftoverRules } from '../../src/migrations/api/leftovers/rules.ts';
import { checkPatch, JAVA } from './patch-case.ts';

/** Expects a blocker on each line that ends in a comment, with that comment in its message, and no other finding. */
export function blocks(text: string, others: Record<string, string> = {}, path = JAVA) {
  return checkPatch(leftoverRules, { ...others, [path]: text }, { findings: blockersMarkedIn(text, path) });
}

export function blockersMarkedIn(text: string, path = JAVA) {
  return text.split('\n').flatMap((line, index) => {
    const words = / \/\/ (.*)/.exec(line)?.[1];
    return words === undefined
      ? []
      : { severity: 'blocker', path, line: index + 1, message: expect.stringContaining(words) };
  });
}
