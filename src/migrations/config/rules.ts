import type { Rule } from '../../engine/rule.ts';

export const configRules: readonly Rule[] = [];
