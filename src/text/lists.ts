import { type Edit, replace } from './edit.ts';
import { contains, type Span } from './text-file.ts';

/** Deletes some items of a list, with the commas that part them from the rest. */
export function removeItems(items: readonly Span[], doomed: readonly Span[]): Edit[] {
  const isDoomed = (item: Span): boolean => doomed.some((span) => contains(item, span));
  const lastKept = items.findLastIndex((item) => !isDoomed(item));
  return items.flatMap((item, index) => {
    if (!isDoomed(item)) return [];
    const [previous, next] = [items[index - 1], items[index + 1]];
    const span =
      next && index < lastKept ? { ...item, end: next.start } : { ...item, start: previous?.end ?? item.start };
    return replace(span, '');
  });
}
