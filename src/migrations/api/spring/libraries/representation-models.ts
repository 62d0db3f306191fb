import type { Rule } from '../../../../engine/rule.ts';
import { insert } from '../../../../text/edit.ts';

const MODEL = 'org.springframework.hateoas.RepresentationModel';

export const representationModels: Rule = {
  id: 'api/representation-models',
  reason: '`RepresentationModel` takes its subclass as a type argument, and assemblers reject one that leaves it out.',
  guide: 'https://docs.spring.io/spring-hateoas/docs/current/reference/html/#migrate-to-1.0',
  apply(project, plan) {
    for (const source of project.sourcesMentioning('RepresentationModel')) {
      for (const { name, typeParameters, superclass } of source.outline.types) {
        if (name === '' || superclass?.typeArguments.length !== 0 || !source.refersTo(superclass, MODEL)) continue;
        // One that was raw before migration compiled as it is.
        if (project.original.source(source.path)?.mentions('ResourceSupport') !== true) continue;
        const self = typeParameters.length === 0 ? name : `${name}<${typeParameters.join(', ')}>`;
        plan.edit(insert(source, superclass.nameSpan.end, `<${self}>`));
      }
    }
  },
};
