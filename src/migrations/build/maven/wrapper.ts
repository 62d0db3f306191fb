import type { Rule } from '../../../engine/rule.ts';
import { isMaven } from '../../../project/maven/modules.ts';
import { targets } from '../../../tables/targets.ts';
import { replace } from '../../../text/edit.ts';
import { joinPath } from '../../../text/paths.ts';
import { spanOf } from '../../../text/text-file.ts';
import { isOlder } from '../../../text/version.ts';
import { SYSTEM_REQUIREMENTS } from '../guides.ts';

const LEAST_MAVEN = '3.6.3';
const DISTRIBUTION = /^\s*distributionUrl\s*[=:].*apache-maven-(\d[\d.]*)-bin.*/m;

export const mavenWrapper: Rule = {
  id: 'build/maven-wrapper',
  reason: `Boot 3.5 and its plugins need Maven ${LEAST_MAVEN} or later.`,
  guide: SYSTEM_REQUIREMENTS,
  apply(project, plan) {
    const { maven } = targets();
    for (const folder of new Set(
      project.modules.filter(isMaven).flatMap(({ directory, rootDirectory }) => [directory, rootDirectory]),
    )) {
      const file = project.files.get(joinPath(folder, '.mvn/wrapper/maven-wrapper.properties'));
      const url = DISTRIBUTION.exec(file?.text ?? '');
      const [line = '', version = LEAST_MAVEN] = url ?? [];
      if (file === undefined || url === null || !isOlder(version, LEAST_MAVEN)) continue;
      const at = spanOf(file, url.index + line.search(/\S/), url.index + line.length);
      if (/^\s*distributionSha256Sum/m.test(file.text)) {
        plan.report({
          severity: 'blocker',
          at,
          message: `The wrapper runs Maven ${version}, which is too old for Boot 3.5, and pins its checksum.`,
          fix: `Run \`mvn wrapper:wrapper -Dmaven=${maven}\` and record the new checksum.`,
        });
      } else {
        const raised = line.trimStart().replace(`/${version}/apache-maven-`, `/${maven}/apache-maven-`);
        plan.edit(replace(at, raised.replace(`apache-maven-${version}-bin`, `apache-maven-${maven}-bin`)));
      }
    }
  },
};
