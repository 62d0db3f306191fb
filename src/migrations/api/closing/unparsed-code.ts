import type { Rule } from '../../../engine/rule.ts';
import { hasFailedToParse } from '../../../syntax/source-outline.ts';

export const unparsedCode: Rule = {
  id: 'api/unparsed-code',
  reason: 'Rules cannot see into code that Bootlift cannot parse.',
  guide: 'https://github.com/spring-projects/spring-boot/wiki/Spring-Boot-3.0-Migration-Guide',
  apply(project, plan) {
    for (const source of project.sources) {
      const original = project.original.files.get(source.path) ?? source.file;
      const [error] = hasFailedToParse(source.file) || hasFailedToParse(original) ? source.outline.errors : [];
      if (error === undefined) continue;
      plan.report({
        severity: 'review',
        at: error,
        message:
          'Bootlift could not parse the code here. Imports were migrated, but anything else near this line may have been missed.',
        fix: 'Correct it if it is a syntax error, and migrate again; otherwise check this part by hand.',
      });
    }
  },
};
