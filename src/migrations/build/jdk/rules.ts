import type { Rule } from '../../../engine/rule.ts';

export const jdkRules: readonly Rule[] = [];
