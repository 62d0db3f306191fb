import type { Rule } from '../../../engine/rule.ts';

export const nativeBuildRules: readonly Rule[] = [];
