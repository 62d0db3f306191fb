import type { Survey } from '../survey.ts';
import { nativeLibraries } from '../tables.ts';
import { classesIn } from './declared-hints.ts';

/** The `annotations` of the table: those that make a library instantiate a class that is no bean. */
export function findAnnotatedClasses(survey: Survey): void {
  for (const { annotations, target, access } of nativeLibraries().annotations) {
    for (const annotation of survey.annotations(...annotations)) {
      const annotated = survey.project.sourceOf(annotation).enclosingType(annotation)?.qualifiedName;
      const names = target === 'named' ? classesIn(survey, annotation) : [annotated ?? ''];
      const cause = { at: annotation, action: `needs it for @${annotation.type.name}` };
      for (const name of names.filter((one) => /^(?!java\.).+\./.test(one))) survey.reflect(name, access, cause);
    }
  }
}
