import type { ResolvedType } from '../../../../project/source-file.ts';
import { typeOfVariable } from '../../../../project/types/expression-types.ts';
import type { Method } from '../../../../syntax/outline.ts';
import { resolved } from '../gaps.ts';
import type { Survey } from '../survey.ts';
import { payloadsOf } from '../trace/payloads.ts';
import { valueOf } from '../trace/value.ts';
import { bind, bindInferred } from '../types/binding.ts';
import { isOpen, namesIn } from '../types/type-shapes.ts';
import { formsOf, type Handler, handlersOf, isAnnotated } from './handlers.ts';

const ENTITY = /(?:^|\.)(?:Response|Http|Request)Entity$/;

/**
 * What controllers read and write. Spring infers the declared types of bodies, so those matter only for what lies
 * beyond their properties. It does not see what is behind `Object`, nor a form without `@ModelAttribute`.
 */
export function findResponses(survey: Survey): void {
  for (const handler of handlersOf(survey)) {
    hintResponse(survey, handler);
    const forms = formsOf(survey, handler);
    for (const parameter of handler.method.parameters) {
      const type = typeOfVariable(survey.project, parameter);
      const isDeclared = isAnnotated(parameter, /^(?:RequestBody|RequestPart|ModelAttribute)$/);
      if (type === undefined || !(isDeclared || ENTITY.test(type.name) || forms.includes(parameter))) continue;
      const hint = isDeclared && handler.isSeenByAot ? bindInferred : bind;
      for (const name of namesIn(type)) hint(survey, name, { at: parameter, action: 'reads it from the request' });
    }
  }
}

/** An advice wraps bodies whose own types are known from their handlers, so only the wrapper is new. */
export function findBodyWrappers(survey: Survey): void {
  const advices = survey.subtypesOf('org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice');
  const hooks = advices.flatMap(({ methods }) => methods.filter(({ name }) => name === 'beforeBodyWrite'));
  for (const result of hooks.flatMap(({ returned }) => returned)) {
    for (const { result: name } of payloadsOf(survey, valueOf(result)).found)
      bind(survey, name, { at: result, action: 'returns it' });
  }
}

function hintResponse(survey: Survey, { method, isBody, isSeenByAot }: Handler): void {
  const declared = returnTypeOf(survey, method);
  if (!isBody && !ENTITY.test(declared?.name ?? '')) return;
  // Outside a `@ResponseBody`, Spring looks only at the raw class of an entity's body.
  const seen =
    declared === undefined ? [] : isBody ? namesIn(declared) : declared.typeArguments.map(({ name }) => name);
  hintResults(survey, method, 'returns it', isSeenByAot ? seen : []);
}

/** Binds a method's declared result, and what it really returns where that type leaves it open. */
export function hintResults(survey: Survey, method: Method, action: string, inferred: readonly string[] = []): void {
  const declared = returnTypeOf(survey, method);
  for (const name of declared ? namesIn(declared) : []) {
    (inferred.includes(name) ? bindInferred : bind)(survey, name, { at: method.nameSpan, action });
  }
  if (declared !== undefined && !isOpen(survey, declared)) return;
  for (const result of method.returned) {
    const found = resolved(survey, payloadsOf(survey, valueOf(result)), result, 'types');
    for (const { result: name } of found) bind(survey, name, { at: result, action });
  }
}

export function returnTypeOf({ project }: Survey, method: Method): ResolvedType | undefined {
  const source = project.sourceOf(method);
  if (method.returnType !== undefined) return source.resolveType(method.returnType);
  return method.returned[0] && source.typeOf(method.returned[0]);
}
