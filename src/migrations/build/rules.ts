import type { Rule } from '../../engine/rule.ts';

export const buildRules: readonly Rule[] = [];
