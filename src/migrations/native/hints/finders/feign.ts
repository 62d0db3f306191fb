import { typeOfVariable } from '../../../../project/types/expression-types.ts';
import { lineageOf } from '../../../../project/types/type-names.ts';
import type { TypeDeclaration } from '../../../../syntax/outline.ts';
import { classesGivenTo } from '../gaps.ts';
import type { Survey } from '../survey.ts';

import { libraryCalls } from '../trace/library-calls.ts';
import { bind } from '../types/binding.ts';
import { namesIn } from '../types/type-shapes.ts';
import { returnTypeOf } from './responses.ts';

const BUILDERS: [types: string[], method: string][] = [
  [['feign.Feign'], 'target'],
  [['retrofit2.Retrofit'], 'create'],
];

/** Declarative HTTP clients. Spring Cloud registers the proxy of a `@FeignClient`; nothing does for one built by hand. */
export function findDeclarativeClients(survey: Survey): void {
  for (const annotation of survey.annotations('org.springframework.cloud.openfeign.FeignClient')) {
    const client = survey.project.sourceOf(annotation).enclosingType(annotation);
    if (client !== undefined) bindSignatures(survey, client);
  }
  for (const call of BUILDERS.flatMap(([types, method]) => libraryCalls(survey, types, method))) {
    for (const { result, origin } of classesGivenTo(survey, call, 'class')) {
      const client = survey.ownType(result, origin);
      const cause = { at: origin, action: 'builds a client from it' };
      survey.need({ kind: 'proxy', interfaces: [client?.binaryName ?? result] }, cause);
      survey.reflect(result, ['INVOKE_PUBLIC_METHODS'], cause);
      if (client !== undefined) bindSignatures(survey, client);
    }
  }
}

function bindSignatures(survey: Survey, client: TypeDeclaration): void {
  const { project } = survey;
  for (const method of lineageOf(project, client).flatMap(({ methods }) => methods)) {
    if (method.body !== undefined) continue;
    const types = [returnTypeOf(survey, method), ...method.parameters.map((one) => typeOfVariable(project, one))];
    for (const name of types.flatMap((type) => (type ? namesIn(type) : []))) {
      bind(survey, name, { at: method.nameSpan, action: 'sends or receives it' });
    }
  }
}
