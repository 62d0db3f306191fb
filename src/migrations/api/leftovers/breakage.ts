import { simpleNameOf } from '../../../syntax/names.ts';
import type { MethodChange } from '../../../tables/schemas/generated/api-changes.ts';
import type { Span } from '../../../text/text-file.ts';

/** A use of a library type that will not work as it did. */
export interface Breakage {
  readonly at: Span;
  readonly type: string;
  readonly member: string;
  readonly message: string;
  /** Used where the table of removed APIs has nothing better. */
  readonly fix: string;
  /** It compiles, but is no longer called. */
  readonly isSilent?: boolean;
}

export type Place = Pick<Breakage, 'at' | 'type' | 'member'>;

export const GENERAL_FIX = 'Use the replacement that its deprecation note names in the last release that had it.';
const MOST_OVERLOADS_NAMED = 3;

export function signature(type: string, member: string, parameterList: string): string {
  const name = member === 'new' ? `new ${simpleNameOf(type)}` : `${simpleNameOf(type)}.${member}`;
  return `\`${name}(${parameterList.replaceAll(',', ', ').replaceAll('?', 'T')})\``;
}

export function changedResult(type: string, member: string, { from, to }: { from: string; to: string }): string {
  return `\`${simpleNameOf(type)}.${member}\` now returns \`${to}\`, not \`${from}\`.`;
}

export function overloadsLeft(type: string, member: string, { left = [] }: MethodChange): string {
  if (left.length === 0) return GENERAL_FIX;
  const named = left.slice(0, MOST_OVERLOADS_NAMED).map((list) => signature(type, member, list));
  return `Use ${named.join(' or ')}${left.length > named.length ? ', or another overload' : ''}.`;
}
