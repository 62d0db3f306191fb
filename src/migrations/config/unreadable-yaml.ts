import type { Rule } from '../../engine/rule.ts';
import { configFilesOf } from './files.ts';

export const unreadableYaml: Rule = {
  id: 'config/unreadable-yaml',
  reason: 'The keys of a file that cannot be read are not migrated.',
  guide: 'https://docs.spring.io/spring-boot/3.5/reference/features/external-config.html#features.external-config.yaml',
  apply(project, plan) {
    for (const { problem } of configFilesOf(project)) {
      if (problem === undefined) continue;
      plan.report({
        severity: 'review',
        at: problem,
        message: `This file could not be read as YAML, so its keys were not migrated: ${problem.cause}.`,
        fix: 'Correct it and migrate again, or start once with `spring-boot-properties-migrator`, which lists the old keys.',
      });
    }
  },
};
