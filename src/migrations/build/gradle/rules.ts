import type { Rule } from '../../../engine/rule.ts';

export const gradleRules: readonly Rule[] = [];
