import type { Expression } from './outline.ts';

/** The items of an annotation attribute, which may leave out the braces around a single one. */
export function listedIn(value: Expression | undefined): Expression[] {
  if (value === undefined) return [];
  return value.kind === 'array' ? [...value.parts] : [value];
}
