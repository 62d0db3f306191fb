import type { Rule } from '../../engine/rule.ts';
import { generateHints } from './hints/generate-hints.ts';
import { nestedProperties } from './nested-properties.ts';
import { obstacleRules } from './obstacles/rules.ts';
import { convertSpringNativeHints } from './spring-native/convert-hints.ts';
import { excludedMetrics } from './spring-native/excluded-metrics.ts';

/** Hints come last: they are found in the code as the other rules leave it. */
export const nativeRules: readonly Rule[] = [
  ...obstacleRules,
  convertSpringNativeHints,
  excludedMetrics,
  nestedProperties,
  generateHints,
];
