import type { Rule } from '../../engine/rule.ts';

export const nativeRules: readonly Rule[] = [];
