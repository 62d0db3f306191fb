import type { Project } from '../../project/project.ts';
import { lineageOf } from '../../project/types/type-names.ts';
import type { Call, Method } from '../../syntax/outline.ts';
import { contains } from '../../text/text-file.ts';
import { changedLineageOf } from './api-changes.ts';
import { librarySupertypesOf } from './library-types.ts';
import { declaresParameters } from './parameter-lists.ts';

/** Whether the compiler insists that the method overrides another. */
export function isOverride({ annotations, modifiers }: Method): boolean {
  return modifiers.includes('override') || annotations.some(({ type }) => type.name === 'Override');
}

export function overridesOwnMethod(project: Project, { owner, name, parameters }: Method): boolean {
  const above = owner === undefined ? [] : lineageOf(project, owner).slice(1);
  return above.some(({ methods }) =>
    methods.some((it) => it.name === name && it.parameters.length === parameters.length),
  );
}

/** The project's methods that override this one of a library, marked as overrides or not. */
export function overridesOf(project: Project, types: readonly string[], name: string, parameterList: string): Method[] {
  const lastType = /[A-Z]\w*(?=\W*$)/.exec(parameterList)?.[0] ?? name;
  return project
    .sourcesMentioning(lastType)
    .filter((source) => source.mentions(`${name}(`, `${name} (`))
    .flatMap((source) => source.outline.methods)
    .filter((method) => method.name === name && declaresParameters(method, parameterList))
    .filter(({ owner }) => {
      const supertypes = owner ? librarySupertypesOf(project, owner).flatMap(changedLineageOf) : [];
      return supertypes.some((type) => types.includes(type));
    });
}

/** The calls within a method of the one that it overrides. */
export function superCallsIn(project: Project, method: Method): Call[] {
  return project
    .sourceOf(method)
    .callsNamed(method.name)
    .filter((call) => contains(method, call) && /\bsuper(<.*>)?$/.test(call.receiver?.text ?? ''));
}
