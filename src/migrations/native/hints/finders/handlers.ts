import type { Project } from '../../../../project/project.ts';
import { typeOfVariable } from '../../../../project/types/expression-types.ts';
import { lineageOf } from '../../../../project/types/type-names.ts';
import { simpleNameOf } from '../../../../syntax/names.ts';
import type { Annotation, Method, TypeDeclaration, Variable } from '../../../../syntax/outline.ts';
import type { Survey } from '../survey.ts';

const MAPPING = /^(?:(?:Request|Get|Post|Put|Patch|Delete)Mapping|ExceptionHandler)$/;
const CONTROLLER = /^(?:Rest)?Controller(?:Advice)?$/;
const VIEW_SUPPORT = /^(?:Valid|Validated|ModelAttribute|ParameterObject|ApiParam|Parameter)$/;

/** A controller's method that answers requests. */
export interface Handler {
  readonly method: Method;
  /** What it returns is written to the response. */
  readonly isBody: boolean;
  /** The mapping is in sight, and no condition can keep the bean from AOT processing. */
  readonly isSeenByAot: boolean;
}

export function isAnnotated({ annotations }: { annotations: readonly Annotation[] }, name: RegExp): boolean {
  return annotations.some(({ type }) => name.test(simpleNameOf(type.name)));
}

export function handlersOf(survey: Survey): Handler[] {
  return survey
    .sourcesMentioning('Controller', 'Mapping')
    .filter((source) => /@(?:[\w.]+\.)?(?:Rest)?Controller/.test(source.text))
    .flatMap(({ outline }) => outline.types.filter((type) => isAnnotated(type, CONTROLLER)))
    .flatMap((controller) => handlersIn(survey.project, controller));
}

/** The parameters that Spring fills from the request's parameters, setter by setter. */
export function formsOf(survey: Survey, { method }: Handler): Variable[] {
  if (isAnnotated(method, /^ExceptionHandler$/)) return [];
  return method.parameters.filter((parameter) => {
    if (!parameter.annotations.every(({ type }) => VIEW_SUPPORT.test(simpleNameOf(type.name)))) return false;
    const type = survey.ownType(typeOfVariable(survey.project, parameter)?.name ?? '', parameter);
    return (type?.kind === 'class' || type?.kind === 'record') && !type.name.endsWith('Exception');
  });
}

function handlersIn(project: Project, controller: TypeDeclaration): Handler[] {
  const lineage = lineageOf(project, controller);
  const methods = lineage.flatMap((type) => type.methods);
  const isRest = isAnnotated(controller, /^(?:Rest\w+|ResponseBody)$/);
  const isConditional = isAnnotated(controller, /^(?:Profile|Conditional\w*)$/);
  // An interface generated from an API description holds the mappings, and is not among the sources.
  const hasUnseenMappings = project
    .supertypesOf(controller)
    .some((name) => name.endsWith('Api') && !project.findType(name));
  return methods.flatMap((method) => {
    const isMapped = methods.some((other) => other.name === method.name && isAnnotated(other, MAPPING));
    if (method.body === undefined || !(isMapped || (hasUnseenMappings && isAnnotated(method, /^Override$/)))) return [];
    const isBody = isRest || isAnnotated(method, /^ResponseBody$/);
    return [{ method, isBody, isSeenByAot: !isConditional }];
  });
}
