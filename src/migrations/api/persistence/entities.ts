import { oncePerProject } from '../../../project/once-per-project.ts';
import type { Project } from '../../../project/project.ts';
import type { ResolvedType, SourceFile } from '../../../project/source-file.ts';
import { qualify, simpleNameOf } from '../../../syntax/names.ts';
import type { Annotation, Method, TypeDeclaration, Variable } from '../../../syntax/outline.ts';
import type { TextFile } from '../../../text/text-file.ts';
import { jpa } from './hibernate.ts';

/** A persistent field, with the annotations of its getter too. */
export interface Attribute {
  readonly name: string;
  readonly source: SourceFile;
  readonly field: Variable;
  readonly type: ResolvedType | undefined;
  readonly annotations: readonly Annotation[];
  /** Where Hibernate looks for its annotations. */
  readonly annotated: Variable | Method;
}

/** An entity, an embeddable or a mapped superclass. */
export interface PersistentClass {
  readonly source: SourceFile;
  readonly type: TypeDeclaration;
  /** Its name in queries; only entities have one. */
  readonly entityName: string | undefined;
  /** Its own, not those that it inherits. */
  readonly attributes: readonly Attribute[];
}

const MAPPINGS = ['Entity', 'Embeddable', 'MappedSuperclass'];
const XML_CLASS =
  /<(?:class|subclass|joined-subclass|entity|embeddable|mapped-superclass)\s[^>]*?\b(?:name|class)="([\w.]+)"/g;

export const persistentClassesOf: (project: Project) => readonly PersistentClass[] = oncePerProject((project) =>
  findTypes(project).map((type) => describe(project.sourceOf(type), type)),
);

const classesByName = oncePerProject((project) => {
  const classes = persistentClassesOf(project);
  return new Map([
    ...classes.map((it) => [it.entityName, it] as const),
    ...classes.map((it) => [it.type.qualifiedName, it] as const),
  ]);
});

export function attributesOf(project: Project): Attribute[] {
  return persistentClassesOf(project).flatMap(({ attributes }) => attributes);
}

/** A class followed by its persistent superclasses. */
export function lineageOf(project: Project, persistent: PersistentClass): PersistentClass[] {
  const supertypes = project.supertypesOf(persistent.type).flatMap((name) => persistentClassNamed(project, name) ?? []);
  return [persistent, ...supertypes];
}

/** By its qualified name, or its name in queries. */
export function persistentClassNamed(project: Project, name: string): PersistentClass | undefined {
  return classesByName(project).get(name);
}

export function annotationOf(attribute: Attribute, ...qualifiedNames: string[]): Annotation | undefined {
  return attribute.source.annotationOn(attribute, ...qualifiedNames);
}

/** The simple name of an attribute's type, with `[]` for an array. */
export function typeNameOf({ type }: Attribute): string {
  return simpleNameOf(type?.name ?? '') + '[]'.repeat(type?.dimensions ?? 0);
}

/** A string attribute of an annotation, with constants followed. */
export function textOf(source: SourceFile, annotation: Annotation | undefined, attribute: string): string | undefined {
  const value = annotation?.attributes.get(attribute);
  return value && source.constantOf(value);
}

export function columnNameOf(attribute: Attribute): string {
  const named = textOf(attribute.source, annotationOf(attribute, jpa('Column'), jpa('JoinColumn')), 'name');
  return named ?? attribute.name.replace(/([a-z\d])([A-Z])/g, '$1_$2').toLowerCase();
}

/** `hbm.xml` and `orm.xml` files. */
export function mappingFilesOf(project: Project): TextFile[] {
  return project.filesMatching(/(?:\.hbm|orm)\.xml$/);
}

function findTypes(project: Project): TypeDeclaration[] {
  const annotated = project.sourcesMentioning('jakarta.persistence').flatMap((source) => {
    if (!source.mentions(...MAPPINGS.flatMap((name) => [`@${name}`, `@${jpa(name)}`]))) return [];
    return source.outline.types.filter((type) => source.annotationOn(type, ...MAPPINGS.map(jpa)));
  });
  const inXml = mappingFilesOf(project).flatMap((file) => {
    const [, packageName = ''] = /\bpackage(?:="|>)([\w.]+)/.exec(file.text) ?? [];
    return [...file.text.matchAll(XML_CLASS)].flatMap(
      ([, name = '']) => project.findType(name.includes('.') ? name : qualify(packageName, name), file) ?? [],
    );
  });
  return [...new Set([...annotated, ...inXml])];
}

function describe(source: SourceFile, type: TypeDeclaration): PersistentClass {
  const usesGetters = type.methods.some((method) =>
    source.annotationOn(method, ...['Id', 'EmbeddedId', 'Column'].map(jpa)),
  );
  const attributes = type.fields
    .filter(({ modifiers }) => !modifiers.includes('static') && !modifiers.includes('transient'))
    .map((field) => {
      const getter = getterOf(type, field);
      return {
        name: field.name,
        source,
        field,
        type: field.type && source.resolveType(field.type),
        annotations: [...field.annotations, ...(getter?.annotations ?? [])],
        annotated: usesGetters ? (getter ?? field) : field,
      };
    })
    .filter((attribute) => annotationOf(attribute, jpa('Transient')) === undefined);
  const isPart = source.annotationOn(type, jpa('Embeddable'), jpa('MappedSuperclass')) !== undefined;
  const entityName = isPart ? undefined : textOf(source, source.annotationOn(type, jpa('Entity')), 'name') || type.name;
  return { source, type, entityName, attributes };
}

function getterOf({ methods }: TypeDeclaration, field: Variable): Method | undefined {
  const names = ['get', 'is'].map((prefix) => prefix + field.name.toLowerCase());
  return methods.find(({ name, parameters }) => parameters.length === 0 && names.includes(name.toLowerCase()));
}
