import { lineageOf } from '../../../../project/types/type-names.ts';
import type { TypeDeclaration } from '../../../../syntax/outline.ts';
import type { Cause } from '../../registrar/need.ts';
import type { Survey } from '../survey.ts';

const JSON_DESERIALIZE = 'com.fasterxml.jackson.databind.annotation.JsonDeserialize';
const JSON_SERIALIZE = 'com.fasterxml.jackson.databind.annotation.JsonSerialize';

/**
 * A binding hint covers the classes that Jackson annotations name on the type, its fields and its methods: a
 * serializer's constructors, and the methods that a builder declares. This adds what that leaves out.
 */
export function hintBuilders(survey: Survey, type: TypeDeclaration, cause: Cause): void {
  for (const builder of inheritedBuilders(survey, type)) {
    survey.need({ kind: 'reflection', type: builder, access: ['INVOKE_DECLARED_METHODS'] }, cause);
  }
  const source = survey.project.sourceOf(type);
  const onParameters = type.methods
    .flatMap(({ parameters }) => parameters)
    .flatMap((parameter) => source.annotationOn(parameter, JSON_DESERIALIZE, JSON_SERIALIZE) ?? []);
  for (const value of onParameters.flatMap(({ attributes }) => [...attributes.values()])) {
    if (value.kind === 'class')
      survey.reflect(source.resolveType(value.type).name, ['INVOKE_DECLARED_CONSTRUCTORS'], cause);
  }
}

// With `@SuperBuilder`, Jackson is given `TBuilderImpl`, but the setters are in `TBuilder` and its parents.
function inheritedBuilders(survey: Survey, type: TypeDeclaration): string[] {
  const { project } = survey;
  const source = project.sourceOf(type);
  const isSuperBuilt = (holder: TypeDeclaration): boolean =>
    project.sourceOf(holder).annotationOn(holder, 'lombok.experimental.SuperBuilder') !== undefined;
  const declared = source.annotationOn(type, JSON_DESERIALIZE)?.attributes.get('builder');
  if (isSuperBuilt(type) && (declared || source.annotationOn(type, 'lombok.extern.jackson.Jacksonized'))) {
    return lineageOf(project, type)
      .filter(isSuperBuilt)
      .map(({ binaryName, name }) => `${binaryName}$${name}Builder`);
  }
  const builder = declared?.kind === 'class' ? survey.ownType(source.resolveType(declared.type).name, type) : undefined;
  return builder
    ? lineageOf(project, builder)
        .slice(1)
        .map(({ binaryName }) => binaryName)
    : [];
}
