import { typeOfVariable } from '../../../../project/types/expression-types.ts';
import { directSupertypes, meaningsOf } from '../../../../project/types/type-names.ts';
import { simpleNameOf } from '../../../../syntax/names.ts';
import type { Annotation, TypeDeclaration } from '../../../../syntax/outline.ts';
import { binaryNameOf } from '../../registrar/binary-names.ts';
import type { Cause, Need } from '../../registrar/need.ts';
import { classesGivenTo } from '../gaps.ts';
import type { Survey } from '../survey.ts';
import { nativeLibraries } from '../tables.ts';

import { libraryCalls } from '../trace/library-calls.ts';
import { bind } from '../types/binding.ts';
import { instanceFieldsOf, propertyTypesOf } from '../types/properties.ts';
import { namesIn } from '../types/type-shapes.ts';
import { classesIn } from './declared-hints.ts';
import { hintLibrary } from './libraries.ts';

const ANNOTATIONS = 'jakarta.xml.bind.annotation';
const LOCATABLE = 'org.glassfish.jaxb.core.v2.model.annotation.Locatable';
const CONTEXTS: [types: string[], method: string][] = [
  [['jakarta.xml.bind.JAXBContext'], 'newInstance'],
  [['jakarta.xml.bind.JAXB'], 'unmarshal'],
  [['org.springframework.oxm.jaxb.Jaxb2Marshaller'], 'setClassesToBeBound'],
];

/** The runtime has a class of its own for each of these, and wraps every other annotation in a proxy. */
const UNPROXIED = /^Xml(?:Attribute|Element(?:Decl|Refs?)?|Enum|RootElement|Schema(?:Type)?|Transient|Type|Value)$/;

/** JAXB's own, and those that the compiler discards. */
const NOT_FOREIGN = /^(?:jakarta\.xml\.bind\.|lombok\.|java\.lang\.(?:Override|SuppressWarnings)$)/;

const ENHANCED = ['Entity', 'Embeddable', 'MappedSuperclass'].map((name) => `jakarta.persistence.${name}`);

interface Mapped {
  readonly type: TypeDeclaration | undefined;
  readonly cause: Cause;
}

/** JAXB reads fields and annotations. Spring MVC hands it any `@XmlRootElement`, so no call need be in sight. */
export function findJaxb(survey: Survey): void {
  const mapped: Mapped[] = [];
  for (const call of CONTEXTS.flatMap(([types, method]) => libraryCalls(survey, types, method))) {
    for (const { result, origin } of classesGivenTo(survey, call, 'types')) {
      const cause = { at: origin, action: 'passes it to JAXB' };
      bind(survey, result, cause, 'fields');
      mapped.push({ type: survey.ownType(result, origin), cause });
    }
  }
  for (const source of survey.sourcesMentioning(ANNOTATIONS)) {
    for (const annotation of source.outline.annotations) {
      const name = source.resolve(annotation.type.name, annotation) ?? `${ANNOTATIONS}.${annotation.type.name}`;
      if (name.startsWith(`${ANNOTATIONS}.`) && name.includes('.Xml'))
        mapped.push(hintAnnotation(survey, annotation, name));
    }
  }
  for (const { type, cause } of mapped) hintForeignAnnotations(survey, type, cause);
  for (const { cause } of mapped) {
    if (survey.isNew('JAXB runtime', cause.at))
      hintLibrary(survey, nativeLibraries().jaxb, { ...cause, action: 'needs the JAXB runtime' });
  }
}

function hintAnnotation(survey: Survey, annotation: Annotation, name: string): Mapped {
  const source = survey.project.sourceOf(annotation);
  const cause = { at: annotation, action: 'is mapped with JAXB' };
  const type = source.enclosingType(annotation);
  if (type !== undefined) bind(survey, type.qualifiedName, cause, 'fields');
  else survey.reflect(`${source.packageName}.package-info`, [], cause);
  if (type !== undefined && source.enclosingMethod(annotation)) {
    survey.reflect(type.qualifiedName, ['INVOKE_DECLARED_METHODS'], cause);
  }
  for (const named of classesIn(survey, annotation)) bind(survey, named, cause, 'fields');

  survey.reflect(name, ['INVOKE_PUBLIC_METHODS'], cause);
  if (!UNPROXIED.test(simpleNameOf(name))) survey.need({ kind: 'proxy', interfaces: [name, LOCATABLE] }, cause);
  return { type, cause };
}

// JAXB wraps every annotation on the members of the classes that it reaches, JPA's and Bean Validation's included.
function hintForeignAnnotations(survey: Survey, root: TypeDeclaration | undefined, cause: Cause): void {
  const { project } = survey;
  const pending = root === undefined ? [] : [root];
  for (const type of pending) {
    if (!survey.isNew(`JAXB annotations ${type.qualifiedName}`, cause.at)) continue;
    const source = project.sourceOf(type);
    for (const annotation of [...type.fields, ...type.methods].flatMap(({ annotations }) => annotations)) {
      for (const name of meaningsOf(source, annotation.type.name, annotation).filter((one) => !NOT_FOREIGN.test(one))) {
        const interfaces = [binaryNameOf(project, name), LOCATABLE];
        survey.need({ kind: 'proxy', interfaces }, { at: annotation, action: 'has it, and is read by JAXB' });
      }
    }
    const entity = source.annotationOn(type, ...ENHANCED);
    if (entity !== undefined) {
      const need: Need = { kind: 'proxy', interfaces: ['jakarta.persistence.Transient', LOCATABLE] };
      survey.need(need, { at: entity, action: 'gets it from bytecode enhancement, and is read by JAXB' });
    }
    const fieldTypes = instanceFieldsOf(type).flatMap((field) => typeOfVariable(project, field) ?? []);
    const held = [...fieldTypes, ...propertyTypesOf(project, type)].flatMap(namesIn);
    pending.push(...[...directSupertypes(project, type), ...held].flatMap((name) => survey.ownType(name, type) ?? []));
  }
}
