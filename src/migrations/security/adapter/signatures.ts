import type { Project } from '../../../project/project.ts';
import type { SourceFile } from '../../../project/source-file.ts';
import type { Method } from '../../../syntax/outline.ts';
import { type Edit, insert, remove, replace } from '../../../text/edit.ts';
import { spanOf } from '../../../text/text-file.ts';
import { afterAnnotations, annotate, modifierOf, overrideMarkOf } from '../code/members.ts';
import type { Writer } from '../code/writer.ts';
import { type AdapterFamily, lineageIn } from '../model/adapters.ts';

/** Turns `configure(…)` into a public method with these annotations, that name and that return type. */
export function asBeanMethod(
  writer: Writer,
  method: Method,
  annotations: readonly string[],
  name: string,
  type: string,
): Edit[] {
  const { source } = writer;
  const mark = method.annotations.find((annotation) => annotation.type.name === 'Override');
  const marks = annotations.map((annotation) => annotate(source, mark ?? method, annotation));
  const head = spanOf(source, afterAnnotations(source, method), method.nameSpan.end);
  if (!writer.isKotlin) {
    const last = annotations.at(-1);
    const lead = mark && last ? [...marks.slice(0, -1), replace(mark, last)] : marks;
    return [...lead, replace(head, `public ${type} ${name}`)];
  }
  const parameters = method.node.child('function_value_parameters') ?? method.nameSpan;
  const result = spanOf(source, parameters.end, method.returnType?.end ?? parameters.end);
  return [...marks, replace(head, `${openIfNeeded(source, method)}fun ${name}`), replace(result, `: ${type}`)];
}

/** `open`, where the class has to say so itself because no compiler plugin does. */
export function openIfNeeded(source: SourceFile, { owner }: Pick<Method, 'owner'>): string {
  return source.language === 'kotlin' && owner?.modifiers.includes('open') ? 'open ' : '';
}

/** Makes a method an ordinary one if it overrode only Spring's. */
export function dropOverride(project: Project, family: AdapterFamily, method: Method): Edit[] {
  const source = project.sourceOf(method);
  const mark = overrideMarkOf(method);
  const signature = ({ name, parameters }: Method): string =>
    `${name}(${parameters.map(({ type }) => type?.name).join()})`;
  const above = method.owner === undefined ? [] : lineageIn(project, family, method.owner).slice(1);
  if (mark === undefined || above.some(({ methods }) => methods.some((it) => signature(it) === signature(method))))
    return [];
  const isExtended = family.members.length > 1 || openIfNeeded(source, method) !== '';
  if (source.language === 'java' || modifierOf(method, 'abstract', 'open')) return [remove(source, mark)];
  return [isExtended ? replace(mark, 'open') : remove(source, mark)];
}

/** Kotlin's `http: HttpSecurity?`, which only the Java superclass called for. */
export function dropNullability(source: SourceFile, { parameters }: Method): Edit[] {
  return parameters
    .flatMap(({ node }) => node.child('nullable_type')?.child('?') ?? [])
    .map((mark) => remove(source, mark));
}

export function dropThrows(source: SourceFile, { node }: Method): Edit[] {
  const clause = node.child('throws');
  const parameters = node.field('parameters');
  return clause && parameters ? [replace(spanOf(source, parameters.end, clause.end), '')] : [];
}

export function addThrows(source: SourceFile, { node }: Method): Edit[] {
  const clause = node.child('throws');
  const parameters = node.field('parameters');
  if (source.language === 'kotlin' || parameters === undefined || /\bException\b/.test(clause?.text ?? '')) return [];
  return [clause ? replace(clause, 'throws Exception') : insert(source, parameters.end, ' throws Exception')];
}
