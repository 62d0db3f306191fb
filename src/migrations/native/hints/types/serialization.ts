import { typeOfVariable } from '../../../../project/types/expression-types.ts';
import { directSupertypes } from '../../../../project/types/type-names.ts';
import type { TypeDeclaration } from '../../../../syntax/outline.ts';
import { binaryNameOf } from '../../registrar/binary-names.ts';
import type { Cause } from '../../registrar/need.ts';
import type { Survey } from '../survey.ts';
import { libraryType } from './library-types.ts';
import { instanceFieldsOf, isAbstract } from './properties.ts';
import { namesIn } from './type-shapes.ts';

const ASSOCIATION = /^(?:OneToMany|ManyToMany|ElementCollection)$/;

/** Asks for serialization hints for a type and for every class that can appear in its serialized form. */
export function serialize(survey: Survey, name: string, cause: Cause): void {
  const pending = [name];
  const add = (type: string): void =>
    survey.need({ kind: 'serialization', type: binaryNameOf(survey.project, type) }, cause);
  for (const next of pending) {
    if (!survey.isNew(`serialization ${next}`, cause.at)) continue;
    const type = survey.ownType(next, cause.at);
    if (type === undefined) {
      const { implementations, serializedWith = [] } = libraryType(next);
      (implementations ?? [next]).forEach(add);
      pending.push(...serializedWith);
      continue;
    }
    if (isAbstract(type)) pending.push(...survey.subtypesOf(next).map(({ qualifiedName }) => qualifiedName));
    if (type.kind === 'enum') pending.push('java.lang.Enum');
    for (const part of serializableClassesOf(survey, type)) {
      add(typeof part === 'string' ? part : part.qualifiedName);
      pending.push(
        ...(typeof part === 'string' ? (libraryType(part).serializedWith ?? []) : fieldTypesOf(survey, part)),
      );
    }
  }
}

/** A library's supertype may be serializable; the sources cannot tell. */
export function maySerialize(survey: Survey, type: TypeDeclaration): boolean {
  return type.kind === 'enum' || survey.project.supertypesOf(type).some((name) => survey.ownType(name) === undefined);
}

// The class and those of its superclasses whose state is written; the last may be a library's.
function serializableClassesOf(survey: Survey, type: TypeDeclaration): (TypeDeclaration | string)[] {
  const classes: (TypeDeclaration | string)[] = [];
  let current: TypeDeclaration | undefined = type;
  while (current && current.kind !== 'interface' && maySerialize(survey, current) && !classes.includes(current)) {
    classes.push(current);
    const parent: string | undefined = current.superclass && directSupertypes(survey.project, current)[0];
    current = parent === undefined ? undefined : survey.ownType(parent, type);
    if (parent !== undefined && current === undefined) classes.push(parent);
  }
  return classes;
}

function fieldTypesOf({ project }: Survey, type: TypeDeclaration): string[] {
  return instanceFieldsOf(type).flatMap((field) => {
    const declared = typeOfVariable(project, field);
    const isKotlinTransient = project.sourceOf(field).annotationOn(field, 'kotlin.jvm.Transient') !== undefined;
    if (declared === undefined || field.modifiers.includes('transient') || isKotlinTransient) return [];
    // Hibernate puts a collection of its own into the field of an entity that it loads.
    const isAssociation = field.annotations.some((annotation) => ASSOCIATION.test(annotation.type.name));
    const array =
      declared.dimensions > 0 ? [binaryNameOf(project, declared.name) + '[]'.repeat(declared.dimensions)] : [];
    return [...namesIn(declared), ...array, ...(isAssociation ? (libraryType(declared.name).persistedAs ?? []) : [])];
  });
}
