import type { Rule } from '../../../engine/rule.ts';
import { deadImports } from './dead-imports.ts';
import { removedMembers } from './removed-members.ts';
import { removedTypes } from './removed-types.ts';

export const leftoverRules: readonly Rule[] = [deadImports, removedTypes, removedMembers];
