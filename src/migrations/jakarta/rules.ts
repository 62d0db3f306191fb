import type { Rule } from '../../engine/rule.ts';

export const jakartaRules: readonly Rule[] = [];
