import type { Plan } from '../../../engine/rule.ts';
import type { SourceFile } from '../../../project/source-file.ts';
import type { Annotation, Element } from '../../../syntax/outline.ts';
import { type Edit, replace } from '../../../text/edit.ts';
import { spanOf } from '../../../text/text-file.ts';
import { hibernate } from './hibernate.ts';

/** Gives an annotation another name and arguments. Its `@`, and in Kotlin its use-site target, stay. */
export function rewriteAnnotation(annotation: Annotation, text: string): Edit {
  return replace(spanOf(annotation, annotation.type.start, annotation.end), text);
}

export function jdbcTypeCode(plan: Plan, source: SourceFile, sqlType: string): string {
  const annotation = plan.importType(source, hibernate('JdbcTypeCode'));
  return `${annotation}(${plan.importType(source, 'org.hibernate.type.SqlTypes')}.${sqlType})`;
}

export function classLiteral(source: SourceFile, name: string): string {
  return name + (source.language === 'kotlin' ? '::class' : '.class');
}

/** Deletes items of a comma-separated list, with their commas. `items` is the whole list. */
export function removeItems(items: readonly Element[], gone: readonly Element[]): Edit[] {
  const lastKept = items.findLastIndex((item) => !gone.includes(item));
  return items.flatMap((item, index) => {
    if (!gone.includes(item)) return [];
    const [start, end] =
      index < lastKept ? [item.start, items[index + 1]?.start] : [items[index - 1]?.end ?? item.start, item.end];
    return replace(spanOf(item, start, end), '');
  });
}

/** Deletes attributes of an annotation, and its parentheses when none is left. */
export function removeAttributes(annotation: Annotation, ...names: string[]): Edit[] {
  const written = [...annotation.attributes].map(([name, value]) => {
    const start = annotation.start + annotation.text.lastIndexOf(name, value.start - annotation.start - 1);
    return { ...value, name, start };
  });
  const gone = written.filter(({ name }) => names.includes(name));
  if (gone.length < written.length) return removeItems(written, gone);
  return [replace(spanOf(annotation, annotation.type.end, annotation.end), '')];
}
