import type { Annotation } from '../../../../syntax/outline.ts';
import { contains } from '../../../../text/text-file.ts';
import type { Survey } from '../survey.ts';

const ENTITIES = ['Entity', 'Embeddable', 'MappedSuperclass'].map((name) => `jakarta.persistence.${name}`);
export const FOR_BINDING = 'org.springframework.aot.hint.annotation.RegisterReflectionForBinding';

/** Notes the types that have a binding hint already: entities, and those that the application lists by hand. */
export function findDeclaredHints(survey: Survey): void {
  for (const annotation of survey.annotations(...ENTITIES)) {
    const type = survey.project.sourceOf(annotation).enclosingType(annotation)?.qualifiedName;
    if (type !== undefined) survey.inferred.push({ type, at: annotation });
  }
  for (const annotation of survey.annotations(FOR_BINDING)) {
    for (const type of classesIn(survey, annotation)) survey.inferred.push({ type, at: annotation });
  }
}

/** The qualified names of the class literals anywhere in an annotation. */
export function classesIn({ project }: Survey, annotation: Annotation): string[] {
  const source = project.sourceOf(annotation);
  return source.outline.classLiterals
    .filter((literal) => contains(annotation, literal))
    .map(({ type }) => source.resolveType(type).name);
}
