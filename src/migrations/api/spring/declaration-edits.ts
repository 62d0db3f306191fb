import type { Plan } from '../../../engine/rule.ts';
import type { SourceFile } from '../../../project/source-file.ts';
import type { Annotation, Element, Method } from '../../../syntax/outline.ts';
import { type Edit, insert, remove, replace } from '../../../text/edit.ts';
import { indentAt, indentBlock, indentUnit } from '../../../text/indentation.ts';
import { lineEnd, lineStart, startsLine } from '../../../text/lines.ts';
import { type Span, spanOf } from '../../../text/text-file.ts';

/** Deletes a member with the comment above it, and the blank line that would otherwise end its class. */
export function removeMember(source: SourceFile, { node }: Element): Edit {
  const siblings = node.parent?.children ?? [];
  let first = siblings.indexOf(node);
  while (siblings[first - 1]?.isComment && startsLine(source.text, siblings[first - 1]?.start ?? 0)) first--;
  const removal = remove(source, spanOf(source, siblings[first]?.start ?? node.start, node.end));
  const blankBefore = /(?<=\n)[ \t]*\r?\n$/.exec(source.text.slice(Math.max(removal.start - 80, 0), removal.start));
  const isLast = /^\s*\}/.test(source.text.slice(removal.end, lineEnd(source.text, removal.end)));
  return isLast && blankBefore ? { ...removal, start: removal.start - blankBefore[0].length } : removal;
}

/** Adds a member, written with one tab a level, below another. */
export function addMemberAfter(source: SourceFile, neighbour: Span, member: string): Edit {
  const text = indentBlock(member, indentAt(source.text, neighbour.start), indentUnit(source.text));
  return insert(source, neighbour.end, `\n\n${text}`);
}

export function addAnnotation(plan: Plan, source: SourceFile, declaration: Span, annotationType: string): Edit {
  const { start } = declaration;
  const gap = startsLine(source.text, start) ? `\n${source.text.slice(lineStart(source.text, start), start)}` : ' ';
  return insert(source, start, `@${plan.importType(source, annotationType)}${gap}`);
}

export function addAttribute(annotation: Annotation, attribute: string): Edit[] {
  const { text, end, attributes } = annotation;
  if (!text.endsWith(')')) return [insert(annotation, end, `(${attribute})`)];
  if (attributes.size === 0) return [insert(annotation, end - 1, attribute)];
  const unnamed = text.includes('=') ? undefined : attributes.get('value');
  return [
    ...(unnamed ? [insert(annotation, unnamed.start, 'value = ')] : []),
    insert(annotation, end - 1, `, ${attribute}`),
  ];
}

export function wrap({ path, start, end }: Span, before: string, after: string): Edit[] {
  return [insert({ path }, start, before), insert({ path }, end, after)];
}

export function retypeParameter(method: Method, index: number, type: string): Edit[] {
  const written = method.parameters[index]?.type;
  return written === undefined ? [] : [replace(written.nameSpan, type)];
}

export function methodsAnnotated(source: SourceFile, ...annotationTypes: string[]): Method[] {
  if (source.annotationsOf(...annotationTypes).length === 0) return [];
  return source.outline.methods.filter((method) => source.annotationOn(method, ...annotationTypes));
}
