import type { Rule } from '../../../engine/rule.ts';
import { archivesRule } from './archives.ts';
import { configurationsRule } from './configurations.ts';
import { generatorsRule } from './generators.ts';
import { javaSupportRule } from './java-support.ts';
import { kotlinRule } from './kotlin.ts';
import { locksRule } from './locks.ts';
import { pluginVersionsRule } from './plugin-versions.ts';
import { processorsRule } from './processors.ts';
import { querydslPluginRule } from './querydsl-plugin.ts';
import { repositoriesRule } from './repositories.ts';
import { retiredPluginsRule } from './retired-plugins.ts';
import { scriptSyntaxRule } from './script-syntax.ts';
import { taskPropertiesRule } from './task-properties.ts';
import { testPlatformRule } from './test-platform.ts';
import { wrapperRule } from './wrapper.ts';

/** They bring a build to Gradle 8, before the rules that serve both tools bring it to Boot 3. */
export const gradleRules: readonly Rule[] = [
  wrapperRule,
  scriptSyntaxRule,
  repositoriesRule,
  retiredPluginsRule,
  pluginVersionsRule,
  configurationsRule,
  querydslPluginRule,
  processorsRule,
  taskPropertiesRule,
  archivesRule,
  testPlatformRule,
  kotlinRule,
  generatorsRule,
  javaSupportRule,
  locksRule,
];
