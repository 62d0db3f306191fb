import { type Edit, remove } from '../text/edit.ts';
import { spanOf } from '../text/text-file.ts';
import type { XmlElement } from './xml.ts';
import { endWithComment, gapBefore, siblingOf } from './xml-layout.ts';

/** Removes an element, and the comments that are about it alone. */
export function removeElement(element: XmlElement): Edit {
  return removeRun(element, element);
}

/** Removes elements, and each wrapper such as `<plugins>` that this leaves with nothing in it. */
export function removeAndPrune(elements: readonly XmlElement[]): Edit[] {
  const gone = new Set(elements);
  for (const { parent } of gone) {
    if (parent?.parent !== undefined && parent.children.every((child) => gone.has(child))) gone.add(parent);
  }
  const isJoined = (element: XmlElement | undefined, next: XmlElement | undefined): next is XmlElement =>
    element !== undefined &&
    next !== undefined &&
    gone.has(element) &&
    gone.has(next) &&
    !gapBefore(next).includes('<!--');
  const lastOfRun = (element: XmlElement): XmlElement => {
    const next = siblingOf(element, 1);
    return isJoined(element, next) ? lastOfRun(next) : element;
  };
  return [...gone]
    .filter((element) => !hasAncestorIn(gone, element) && !isJoined(siblingOf(element, -1), element))
    .map((first) => removeRun(first, lastOfRun(first)));
}

function hasAncestorIn(elements: ReadonlySet<XmlElement>, { parent }: XmlElement): boolean {
  return parent !== undefined && (elements.has(parent) || hasAncestorIn(elements, parent));
}

/** A comment on the line above goes too, unless it is markup or also heads a sibling that stays. */
function removeRun(first: XmlElement, last: XmlElement): Edit {
  const comment = /(?<=\n[ \t]*)<!--[^<\n]*-->[ \t]*\r?\n[ \t]*$/.exec(gapBefore(first))?.[0] ?? '';
  const end = endWithComment(last);
  const next = siblingOf(last, 1);
  const headsNext = next !== undefined && !last.file.text.slice(end, next.start).includes('<!--');
  return remove(first.file, spanOf(first, headsNext ? first.start : first.start - comment.length, end));
}
