import type { Rule } from '../../../engine/rule.ts';

export const libraryRules: readonly Rule[] = [];
