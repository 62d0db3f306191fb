import type { Rule } from '../../../engine/rule.ts';
import { simpleNameOf } from '../../../syntax/names.ts';
import type { ObsoleteAnnotations } from '../../../tables/schemas/obsolete-annotations.ts';
import { table } from '../../../tables/table.ts';
import { remove } from '../../../text/edit.ts';
import { GUIDES } from './guides.ts';

const rows = table<ObsoleteAnnotations>('obsolete-annotations');

export const obsoleteAnnotations: Rule = {
  id: 'api/obsolete-annotations',
  reason: 'These annotations are gone, and nothing has to take their place.',
  guide: GUIDES.boot3,
  apply(project, plan) {
    const types = Object.keys(rows());
    for (const source of project.sourcesMentioning(...types.map(simpleNameOf))) {
      plan.edit(...source.annotationsOf(...types).map((annotation) => remove(source, annotation)));
    }
  },
};
