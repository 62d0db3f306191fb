import type { Plan, Rule } from '../../../../engine/rule.ts';
import type { Project } from '../../../../project/project.ts';
import type { SourceFile } from '../../../../project/source-file.ts';
import type { Expression, Method } from '../../../../syntax/outline.ts';
import { replace } from '../../../../text/edit.ts';
import { contains } from '../../../../text/text-file.ts';
import { methodChangesOf } from '../../../shared/api-changes.ts';
import { expectedTypeOf } from '../../../shared/expected-type.ts';
import { librarySupertypesOf, type MemberUse, methodNameOf, receiverTypesOf } from '../../../shared/library-types.ts';
import { isOverride } from '../../../shared/overrides.ts';
import { declaresParameters } from '../../../shared/parameter-lists.ts';
import { callOn, callTaking, usesOfInferred, usesOfVariable } from '../../../shared/value-uses.ts';
import { wrap } from '../../edits/expressions.ts';
import { GUIDES } from '../guides.ts';
import { HTTP_STATUS, HTTP_STATUS_CODE } from '../spring-names.ts';

const GETTERS = /^(getStatusCode|getStatus|statusCode|status)$/;
const ENUM_MEMBERS = /^(getReasonPhrase|reasonPhrase|name|series|ordinal|compareTo)$/;
const TAKING_PREDICATES = /^(onStatus|defaultStatusHandler)$/;

export const statusCodes: Rule = {
  id: 'api/status-codes',
  reason: 'Spring now passes and returns the interface `HttpStatusCode` where it had the enum `HttpStatus`.',
  guide: GUIDES.framework6,
  apply(project, plan) {
    for (const source of project.sourcesMentioning('HttpStatus', 'tatusCode', 'ResponseStatusException')) {
      if (!mayBeAffected(source)) continue;
      const { methods } = source.outline;
      const { calls, names } = source.outline.codeMentioning('getStatus', 'status');
      const uses = [...calls, ...(source.language === 'kotlin' ? names : [])];
      const codes = [
        ...methods.flatMap((method) => widenParameters(project, plan, method)),
        ...uses.filter((use) => isStatusCode(project, use)).flatMap((use) => [use, ...usesOfInferred(source, use)]),
        ...widenPredicates(plan, source),
        ...codesInHandlers(source),
      ];
      for (const code of codes.filter((value) => needsEnum(project, source, value))) {
        const valueOf = `${plan.importType(source, HTTP_STATUS)}.valueOf(`;
        plan.edit(...wrap(code, valueOf, '.value())'));
      }
    }
  },
};

function mayBeAffected({ text }: SourceFile): boolean {
  return /\bgetStatusCode\b|\.(statusCode|getStatus)\b|HttpStatus::|[(,]\s*(final\s+|@\w+\s+)*HttpStatus\s|: HttpStatus\b/.test(
    text,
  );
}

/** Gives an override the new parameter type, and returns the uses of that parameter. */
function widenParameters(project: Project, plan: Plan, method: Method): Expression[] {
  const source = project.sourceOf(method);
  const statuses = method.parameters.filter(({ type }) => type && source.refersTo(type, HTTP_STATUS));
  if (statuses.length === 0 || method.owner === undefined) return [];
  const isWidened = librarySupertypesOf(project, method.owner).some((supertype) => {
    const { widened = [], left = [] } = methodChangesOf(supertype).get(method.name) ?? {};
    const old = widened.find((list) => declaresParameters(method, list));
    return old !== undefined && left.includes(old.replace(/\bHttpStatus\b/, 'HttpStatusCode'));
  });
  if (!isWidened) return [];
  for (const { type } of statuses)
    if (type) plan.edit(replace(type.nameSpan, plan.importType(source, HTTP_STATUS_CODE)));
  return statuses
    .flatMap((parameter) => usesOfVariable(source, parameter))
    .filter((use) => !isForSameKind(source, use));
}

// The project's other overrides are being widened as well.
function isForSameKind(source: SourceFile, use: Expression): boolean {
  const call = callTaking(source, use);
  return call?.kind === 'call' && source.methodsCalledBy(call).some(isOverride);
}

function isStatusCode(project: Project, use: MemberUse): boolean {
  if (!GETTERS.test(use.name) || project.sourceOf(use).variableOf(use) !== undefined) return false;
  return receiverTypesOf(project, use).some((type) => {
    const changes = methodChangesOf(type);
    const { result, returns } = changes.get(methodNameOf(use)) ?? {};
    // Where `getStatus` is gone, the `getStatusCode` that has just replaced it is new, and so not in the index.
    const isRenamed = methodNameOf(use) === 'getStatusCode' && changes.get('getStatus')?.gone !== undefined;
    return result?.to === 'HttpStatusCode' || returns === HTTP_STATUS_CODE || isRenamed;
  });
}

/** `onStatus(HttpStatus::isError, …)`. Returns the uses of the parameter where the predicate is a lambda. */
function widenPredicates(plan: Plan, source: SourceFile): Expression[] {
  const { calls, variables } = source.outline.codeMentioning('onStatus', 'defaultStatusHandler');
  return calls.flatMap(({ name, arguments: [predicate] }) => {
    if (!TAKING_PREDICATES.test(name)) return [];
    if (predicate?.kind === 'reference' && predicate.receiver && source.refersTo(predicate.receiver, HTTP_STATUS)) {
      plan.edit(replace(predicate.receiver, plan.importType(source, HTTP_STATUS_CODE)));
    }
    if (predicate?.kind !== 'lambda') return [];
    const parameter = variables.find((it) => it.kind === 'parameter' && contains(predicate, it));
    if (parameter?.type) plan.edit(replace(parameter.type.nameSpan, plan.importType(source, HTTP_STATUS_CODE)));
    return parameter === undefined ? [] : usesOfVariable(source, parameter);
  });
}

/** `response.statusCode()` in the second lambda of `onStatus`, whose parameter has no declared type. */
function codesInHandlers(source: SourceFile): Expression[] {
  return source.callsNamed('onStatus').flatMap(({ arguments: [, handler] }) => {
    const response =
      handler?.kind === 'lambda'
        ? source.outline.codeAround(handler).variables.find((it) => contains(handler, it))
        : undefined;
    const uses = response === undefined || response.type !== undefined ? [] : usesOfVariable(source, response);
    return uses.flatMap((use) => callOn(source, use) ?? []).filter(({ name }) => name === 'statusCode');
  });
}

function needsEnum(project: Project, source: SourceFile, code: Expression): boolean {
  const { calls, names } = source.outline.codeAround(code);
  const member = [...calls, ...names].find(({ receiver }) => receiver === code);
  if (member !== undefined) return ENUM_MEMBERS.test(member.name);
  if (code.node.parent?.parent?.type === 'switch_expression') return true;
  const expected = expectedTypeOf(project, code);
  return expected !== undefined && project.sourceOf(expected).refersTo(expected, HTTP_STATUS);
}
