import type { Rule } from '../../../engine/rule.ts';
import { movedTypes } from './moved-types.ts';

export const springRules: readonly Rule[] = [movedTypes];
