import type { Rule } from '../../../../engine/rule.ts';
import { replace } from '../../../../text/edit.ts';
import { bootReleaseNotes } from '../guides.ts';

const PORT_PROPERTIES = {
  'org.springframework.boot.web.server.LocalServerPort': 'local.server.port',
  'org.springframework.boot.actuate.autoconfigure.web.server.LocalManagementPort': 'local.management.port',
  'org.springframework.boot.rsocket.context.LocalRSocketServerPort': 'local.rsocket.server.port',
};

/** Runs before the types are moved, which is right for tests alone. */
export const portAnnotations: Rule = {
  id: 'api/port-annotations',
  reason: '`@LocalServerPort` and its kin moved to the test library, which main code cannot see.',
  guide: bootReleaseNotes('2.7'),
  apply(project, plan) {
    for (const source of project
      .sourcesMentioning('ServerPort', 'LocalManagementPort')
      .filter(({ isTest }) => !isTest)) {
      for (const [type, property] of Object.entries(PORT_PROPERTIES)) {
        for (const annotation of source.annotationsOf(type)) {
          const value = plan.importType(source, 'org.springframework.beans.factory.annotation.Value');
          const dollar = source.language === 'kotlin' ? '\\$' : '$';
          plan.edit(replace(annotation, `@${value}("${dollar}{${property}}")`));
        }
      }
    }
  },
};
