import type { Rule } from '../../../engine/rule.ts';
import { simpleNameOf } from '../../../syntax/names.ts';
import type { ObsoleteAnnotations } from '../../../tables/schemas/obsolete-annotations.ts';
import { table } from '../../../tables/table.ts';
import { remove } from '../../../text/edit.ts';
import { GUIDES } from './guides.ts';

const APPLICATION = 'org.springframework.boot.autoconfigure.SpringBootApplication';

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
    // `@SpringCloudApplication` has just become this one, which some classes had beside it.
    for (const source of project.sourcesMentioning(simpleNameOf(APPLICATION))) {
      for (const { annotations } of source.outline.types) {
        const repeated = annotations.filter(({ type }) => source.refersTo(type, APPLICATION));
        const bare = repeated.length > 1 ? repeated.findLast(({ attributes }) => attributes.size === 0) : undefined;
        if (bare !== undefined) plan.edit(remove(source, bare));
      }
    }
  },
};
