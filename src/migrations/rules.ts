import type { Rule } from '../engine/rule.ts';
import { closingRules } from './api/closing/rules.ts';
import { leftoverRules } from './api/leftovers/rules.ts';
import { libraryRules } from './api/libraries/rules.ts';
import { persistenceRules } from './api/persistence/rules.ts';
import { springRules } from './api/spring/rules.ts';
import { gradleRules } from './build/gradle/rules.ts';
import { jdkRules } from './build/jdk/rules.ts';
import { buildRules } from './build/rules.ts';
import { configRules } from './config/rules.ts';
import { jakartaRules } from './jakarta/rules.ts';
import { nativeBuildRules } from './native/build/rules.ts';
import { nativeRules } from './native/rules.ts';
import { securityRules } from './security/rules.ts';

/** Every rule. The engine runs them stage by stage, and within a stage in this order. */
export const rules: readonly Rule[] = [
  ...gradleRules,
  ...buildRules,
  ...jdkRules,
  ...jakartaRules,
  ...securityRules,
  ...springRules,
  ...libraryRules,
  ...persistenceRules,
  ...leftoverRules,
  ...closingRules,
  ...configRules,
  ...nativeBuildRules,
  ...nativeRules,
];
