import type { Rule } from '../../../engine/rule.ts';

export const leftoverRules: readonly Rule[] = [];
