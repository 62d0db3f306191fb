import type { Rule } from '../../../engine/rule.ts';
import { contains } from '../../../text/text-file.ts';
import { jpa, migrationGuide } from './hibernate.ts';

export const removedEntities: Rule = {
  id: 'api/removed-entities',
  reason: 'Hibernate 6.6 refuses to run a query while a loaded entity still refers to one that was removed.',
  guide: migrationGuide('6.6'),
  apply(project, plan) {
    for (const source of project.sourcesMentioning('executeUpdate').filter((it) => it.mentions('.remove('))) {
      const { calls } = source.outline;
      for (const call of calls) {
        if (call.name !== 'remove' || !call.receiver || !source.hasType(call.receiver, jpa('EntityManager'))) continue;
        const method = source.enclosingMethod(call);
        const cleansUpLater = calls.some(
          (later) => later.name === 'executeUpdate' && later.start > call.end && method && contains(method, later),
        );
        if (!cleansUpLater) continue;
        plan.report({
          severity: 'review',
          at: call.nameSpan,
          message:
            'This entity is removed before the bulk statements below it run. If a loaded entity refers to it, Hibernate 6.6 throws `TransientObjectException` at the next query.',
          fix: 'Delete what refers to it first and clear the `EntityManager`; remove the entity last.',
        });
      }
    }
  },
};
