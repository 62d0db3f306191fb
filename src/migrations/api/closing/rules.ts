import type { Rule } from '../../../engine/rule.ts';
import { moduleDescriptors } from './module-descriptors.ts';
import { styleChecks } from './style-checks.ts';
import { unparsedCode } from './unparsed-code.ts';

/** They look at what all the other source rules have done. */
export const closingRules: readonly Rule[] = [moduleDescriptors, styleChecks, unparsedCode];
