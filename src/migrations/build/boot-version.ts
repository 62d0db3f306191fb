import type { Rule } from '../../engine/rule.ts';
import { targets } from '../../tables/targets.ts';
import { MIGRATION_GUIDE } from './guides.ts';
import { updateEach } from './update-each.ts';

export const bootVersion: Rule = {
  id: 'build/boot-version',
  reason: 'Spring Boot 2 has reached the end of its open source support, and native images need Boot 3.',
  guide: MIGRATION_GUIDE,
  apply(project, plan) {
    updateEach(project.modules, plan, (module) => module.setBootVersion(targets().boot));
  },
};
