import type { Rule } from '../../engine/rule.ts';
import { bootVersion } from './boot-version.ts';
import { buildsLeftBehind } from './builds-left-behind.ts';
import { javaLevel } from './java-level.ts';
import { libraryRules } from './libraries/rules.ts';
import { unknownStarters } from './libraries/unknown-starters.ts';
import { codeGenerators } from './maven/code-generators.ts';
import { compilerOptions } from './maven/compiler-options.ts';
import { kotlinCompiler } from './maven/kotlin-compiler.ts';
import { outsideManagement } from './maven/outside-management.ts';
import { parentProperties } from './maven/parent-properties.ts';
import { mavenPlugins } from './maven/plugins.ts';
import { resourceFiltering } from './maven/resource-filtering.ts';
import { mavenWrapper } from './maven/wrapper.ts';
import { parameterNames } from './parameter-names.ts';
import { springCloud } from './spring-cloud.ts';
import { springNativeLeft } from './spring-native.ts';
import { unmanagedVersions } from './unmanaged-versions.ts';
import { versionPins } from './version-pins.ts';
import { versionProperties } from './version-properties.ts';

export const buildRules: readonly Rule[] = [
  buildsLeftBehind,
  bootVersion,
  javaLevel,
  parameterNames,
  springCloud,
  ...libraryRules,
  // Pins go before properties: a build may use one of Boot's names for the version of another library.
  versionPins,
  versionProperties,
  unmanagedVersions,
  unknownStarters,
  springNativeLeft,
  outsideManagement,
  parentProperties,
  mavenPlugins,
  kotlinCompiler,
  compilerOptions,
  codeGenerators,
  resourceFiltering,
  mavenWrapper,
];
