import type { Rule } from '../../../engine/rule.ts';

export const springRules: readonly Rule[] = [];
