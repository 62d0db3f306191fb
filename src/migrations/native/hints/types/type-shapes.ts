import type { ResolvedType } from '../../../../project/source-file.ts';
import { lineageOf } from '../../../../project/types/type-names.ts';
import type { Survey } from '../survey.ts';

const ANYTHING = new Set(['?', 'java.lang.Object', 'java.io.Serializable']);
/** By simple name, as a library's type stays unqualified among several wildcard imports. */
const CONTAINER =
  /(?:^|\.)(?:\w*(?:List|Set|Map|Future)|Collection|Iterable|Optional|Callable|(?:Http|Request|Response)Entity|Page(?:Impl)?|Slice|Mono|Flux|DeferredResult|ProducerRecord|GenericMessage|ServerSentEvent|DataFetcher(?:Result)?)$/;

export function typeNamed(name: string | undefined): ResolvedType | undefined {
  return name === undefined ? undefined : { name, typeArguments: [], dimensions: 0 };
}

/** A type variable keeps the name that it is written with, which has a capital and no package. */
export function isTypeVariable({ name }: ResolvedType): boolean {
  return /^[A-Z][A-Z\d_]*$/.test(name);
}

/** Whether a value of this type can be of any class. */
export function isUnspecific(type: ResolvedType): boolean {
  return ANYTHING.has(type.name) || isTypeVariable(type);
}

/** The qualified names in a type and its arguments. */
export function namesIn(type: ResolvedType): string[] {
  const own = type.name.includes('.') && !ANYTHING.has(type.name) ? [type.name] : [];
  return [...own, ...type.typeArguments.flatMap(namesIn)];
}

/** Whether a value of this type can hold classes that the type does not name. */
export function isOpen(survey: Survey, type: ResolvedType): boolean {
  if (isUnspecific(type) || type.typeArguments.some((argument) => isOpen(survey, argument))) return true;
  if (survey.typeFiles.isPlain(type.name)) return false;
  const own = survey.ownType(type.name);
  if (own === undefined) return isRawContainer(type);
  if (own.typeParameters.length > type.typeArguments.length) return true;
  return lineageOf(survey.project, own).some((holder) => {
    const source = survey.project.sourceOf(holder);
    const fields = holder.fields.filter(({ modifiers }) => !modifiers.includes('static'));
    const held = [holder.superclass, ...fields.map((field) => field.type)];
    return held.some((written) => written && holdsAnything(source.resolveType(written)));
  });
}

function holdsAnything(type: ResolvedType): boolean {
  return ANYTHING.has(type.name) || isRawContainer(type) || type.typeArguments.some(holdsAnything);
}

function isRawContainer({ name, typeArguments }: ResolvedType): boolean {
  return typeArguments.length === 0 && CONTAINER.test(name);
}
