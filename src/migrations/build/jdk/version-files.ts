import type { Rule } from '../../../engine/rule.ts';
import { replace } from '../../../text/edit.ts';
import { spanOf } from '../../../text/text-file.ts';
import { SYSTEM_REQUIREMENTS } from '../guides.ts';
import { filesAroundBuild, isInComment, jdkTable, neededJava, raised } from './jdk-files.ts';

export const versionFilesRule: Rule = {
  id: 'build/jdk-version-files',
  reason: 'Version managers, buildpacks and platforms choose the JDK by these settings.',
  guide: SYSTEM_REQUIREMENTS,
  apply(project, plan) {
    const java = neededJava(project, plan);
    for (const { files, match, to } of jdkTable().pins) {
      for (const file of filesAroundBuild(project, new RegExp(files))) {
        for (const { 0: written, index, groups = {} } of file.text.matchAll(new RegExp(match, 'gm'))) {
          const next = isInComment(file.text, index) ? undefined : raised(to, groups, java);
          if (next !== undefined) plan.edit(replace(spanOf(file, index, index + written.length), next));
        }
      }
    }
  },
};
