import type { Rule } from '../../../engine/rule.ts';
import { migrationGuide } from './hibernate.ts';
import { isSession } from './session-api.ts';

export const legacyCriteria: Rule = {
  id: 'api/legacy-criteria',
  reason: "Hibernate 6 removed its own Criteria API in favour of JPA's.",
  guide: `${migrationGuide('6.0')}#_legacy_hibernate_criteria_api`,
  apply(project, plan) {
    for (const source of project.sourcesMentioning('createCriteria', 'DetachedCriteria')) {
      const starts = source.outline.calls.filter(
        ({ name, receiver }) =>
          (name === 'createCriteria' && isSession(source, receiver)) ||
          (receiver !== undefined && source.refersTo(receiver, 'org.hibernate.criterion.DetachedCriteria')),
      );
      for (const call of starts) {
        plan.report({
          severity: 'blocker',
          at: call.nameSpan,
          message: "This query uses Hibernate's legacy Criteria API, which no longer exists.",
          fix: 'Rewrite it in HQL, or with `session.getCriteriaBuilder()`: each of `Restrictions`, `Order` and `Projections` has its counterpart there.',
        });
      }
    }
  },
};
