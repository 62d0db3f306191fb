import type { Plan, Rule } from '../../../../engine/rule.ts';
import type { Project } from '../../../../project/project.ts';
import type { SourceFile } from '../../../../project/source-file.ts';
import { lineageOf } from '../../../../project/types/type-names.ts';
import type { TypeDeclaration } from '../../../../syntax/outline.ts';
import { replace } from '../../../../text/edit.ts';
import { GUIDES } from '../guides.ts';
import { REQUEST_MAPPING } from '../spring-names.ts';

const COMPONENTS = ['org.springframework.stereotype.Component', 'org.springframework.stereotype.Service'];

export const unmarkedControllers: Rule = {
  id: 'api/unmarked-controllers',
  reason: 'A `@RequestMapping` on a class no longer makes it a controller, so its URLs would answer 404.',
  guide: GUIDES.framework6,
  apply(project, plan) {
    const sources = project.sourcesMentioning('web.bind.annotation').filter(mayLackController);
    for (const type of sources.flatMap(({ outline }) => outline.types)) {
      if (isUnmarked(project, type)) mark(project, plan, type);
    }
  },
};

function mayLackController(source: SourceFile): boolean {
  return source.mentions('@RequestMapping', '@Component', '@Service') && !/^@(Rest)?Controller\b/m.test(source.text);
}

function isUnmarked(project: Project, type: TypeDeclaration): boolean {
  if (type.kind !== 'class' || type.modifiers.includes('abstract')) return false;
  const lineage = lineageOf(project, type);
  const annotations = lineage.flatMap((member) => member.annotations);
  // An annotation of the project's own may stand for `@Controller`.
  const mayBeMarked = annotations.some(
    ({ type: annotation }) =>
      /Controller|Endpoint/.test(annotation.name) ||
      project.types.has(project.sourceOf(annotation).resolveType(annotation).name),
  );
  return !mayBeMarked && lineage.some((member) => project.sourceOf(member).annotationOn(member, REQUEST_MAPPING));
}

function mark(project: Project, plan: Plan, type: TypeDeclaration): void {
  const source = project.sourceOf(type);
  const component = source.annotationOn(type, ...COMPONENTS);
  const isClientFallback = project
    .supertypesOf(type)
    .some((name) => project.findType(name, type)?.text.includes('@FeignClient'));
  if (isClientFallback) return;
  if (component !== undefined) {
    plan.edit(replace(component.type.nameSpan, plan.importType(source, 'org.springframework.stereotype.Controller')));
  } else if (project.subtypesOf(type.qualifiedName).length === 0) {
    plan.report({
      severity: 'review',
      at: type.nameSpan,
      message: `If \`${type.name}\` is registered as a bean, its URLs now answer 404: it is not a \`@Controller\`.`,
      fix: 'Annotate it with `@Controller`, and drop its other registration if component scanning reaches it.',
    });
  }
}
