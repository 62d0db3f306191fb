import type { Rule } from '../../../engine/rule.ts';
import { imagesRule } from './images.ts';
import { jvmFlagsRule } from './jvm-flags.ts';
import { launcherRule } from './launcher.ts';
import { pipelinesRule } from './pipelines.ts';
import { versionFilesRule } from './version-files.ts';

export const jdkRules: readonly Rule[] = [imagesRule, pipelinesRule, versionFilesRule, launcherRule, jvmFlagsRule];
