import type { Rule } from '../../../../engine/rule.ts';
import { replace } from '../../../../text/edit.ts';
import { renameTypes } from '../../../shared/rename-type.ts';
import { TypeRenames } from '../../../shared/type-renames.ts';
import { declaredAmong, moveLibraries, openApi } from './libraries.ts';

export const springdoc: Rule = {
  id: 'api/springdoc',
  reason: 'springdoc 1 runs on Spring Boot 2 only. Version 2 has new artifacts and packages.',
  guide: 'https://springdoc.org/#migrating-from-springdoc-v1',
  apply(project, plan) {
    const { springdoc: moves, springdocTypes: types } = openApi();
    const sources = project.sourcesMentioning('org.springdoc');
    if (sources.length === 0 && !declaredAmong(project.modules, moves).some(({ group }) => group === 'org.springdoc'))
      return;
    moveLibraries(project, plan, moves);
    const renames = new TypeRenames({ types });
    for (const source of sources) {
      renameTypes(plan, source, renames);
      if (!source.mentions('OpenApiCustomiser(')) continue;
      const calls = source.outline.calls.filter(
        (call) => /^add(?:All)?OpenApiCustomiser$/.test(call.name) && source.methodsCalledBy(call).length === 0,
      );
      plan.edit(...calls.map(({ name, nameSpan }) => replace(nameSpan, name.replace('iser', 'izer'))));
    }
  },
};
