import type { Project } from '../../../../project/project.ts';
import type { Method, TypeDeclaration, TypeUse } from '../../../../syntax/outline.ts';
import { simpleNameOf } from '../../../../syntax/names.ts';
import { lineageOf } from '../../../../project/types/type-names.ts';
import { listedIn } from '../../../../syntax/attribute-values.ts';
import { CONTROLLER_ADVICES, EXCEPTION_HANDLER } from '../spring-names.ts';

export interface ExceptionHandler {
  readonly method: Method;
  /** Simple names. */
  readonly exceptions: readonly string[];
}

/** The handlers of a class, inherited ones included. */
export function exceptionHandlersOf(project: Project, type: TypeDeclaration): ExceptionHandler[] {
  return lineageOf(project, type)
    .flatMap(({ methods }) => methods)
    .flatMap((method) => {
      const annotation = project.sourceOf(method).annotationOn(method, EXCEPTION_HANDLER);
      if (annotation === undefined) return [];
      const listed = listedIn(annotation.attributes.get('value')).flatMap((it) => (it.kind === 'class' ? it.type : []));
      const types: TypeUse[] = listed.length > 0 ? listed : method.parameters.flatMap(({ type }) => type ?? []);
      return { method, exceptions: types.map(({ name }) => simpleNameOf(name)) };
    });
}

/** Advice that applies to every request, and so also to one that no controller serves. */
export function globalAdvices(project: Project): TypeDeclaration[] {
  return project.sourcesMentioning('ControllerAdvice').flatMap((source) =>
    source.outline.types.filter((type) => {
      const selectors = source.annotationOn(type, ...CONTROLLER_ADVICES)?.attributes;
      return !source.isTest && selectors !== undefined && [...selectors.keys()].every((name) => name === 'name');
    }),
  );
}
