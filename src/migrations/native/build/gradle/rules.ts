import type { Rule } from '../../../../engine/rule.ts';
import { gradleAgentSwitch } from './agent-switch.ts';
import { gradleEnhancement } from './enhancement.ts';
import { gradleNativePlugin } from './native-plugin.ts';
import { gradleSpringNative } from './spring-native.ts';
import { nativeWorkflow } from '../workflow/native-workflow.ts';

/** The last one serves Maven builds too. */
export const nativeGradleRules: readonly Rule[] = [
  gradleSpringNative,
  gradleNativePlugin,
  gradleEnhancement,
  gradleAgentSwitch,
  nativeWorkflow,
];
