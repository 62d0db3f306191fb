import type { Rule } from '../../../engine/rule.ts';
import { ambiguousWildcards } from './ambiguous-wildcards.ts';
import { deadImports } from './dead-imports.ts';
import { duplicateTypes } from './duplicate-types.ts';
import { javaxLibraries } from './javax-libraries.ts';
import { lostLibraries } from './lost-libraries.ts';
import { orphans } from './orphans.ts';
import { removedMembers } from './removed-members.ts';
import { removedTypes } from './removed-types.ts';
import { undeclaredNames } from './undeclared-names.ts';

export const leftoverRules: readonly Rule[] = [
  deadImports,
  ambiguousWildcards,
  lostLibraries,
  removedTypes,
  removedMembers,
  orphans,
  javaxLibraries,
  duplicateTypes,
  undeclaredNames,
];
