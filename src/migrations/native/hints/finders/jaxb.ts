import { simpleNameOf } from '../../../../syntax/names.ts';
import type { Annotation } from '../../../../syntax/outline.ts';
import type { Cause } from '../../registrar/need.ts';
import { classesGivenTo } from '../gaps.ts';
import type { Survey } from '../survey.ts';
import { nativeLibraries } from '../tables.ts';

import { libraryCalls } from '../trace/library-calls.ts';
import { bind } from '../types/binding.ts';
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

/** JAXB reads fields and annotations. Spring MVC hands it any `@XmlRootElement`, so no call need be in sight. */
export function findJaxb(survey: Survey): void {
  const causes: Cause[] = [];
  for (const call of CONTEXTS.flatMap(([types, method]) => libraryCalls(survey, types, method))) {
    for (const { result, origin } of classesGivenTo(survey, call, 'types')) {
      const cause = { at: origin, action: 'passes it to JAXB' };
      bind(survey, result, cause, 'fields');
      causes.push(cause);
    }
  }
  for (const source of survey.sourcesMentioning(ANNOTATIONS)) {
    for (const annotation of source.outline.annotations) {
      const name = source.resolve(annotation.type.name, annotation) ?? `${ANNOTATIONS}.${annotation.type.name}`;
      if (name.startsWith(`${ANNOTATIONS}.`) && name.includes('.Xml'))
        causes.push(hintAnnotation(survey, annotation, name));
    }
  }
  for (const cause of causes) {
    if (survey.isNew('JAXB runtime', cause.at))
      hintLibrary(survey, nativeLibraries().jaxb, { ...cause, action: 'needs the JAXB runtime' });
  }
}

function hintAnnotation(survey: Survey, annotation: Annotation, name: string): Cause {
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
  return cause;
}
