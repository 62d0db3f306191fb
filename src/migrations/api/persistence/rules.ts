import type { Rule } from '../../../engine/rule.ts';

export const persistenceRules: readonly Rule[] = [];
