import type { Expression } from '../../../syntax/outline.ts';
import { type Edit, insert } from '../../../text/edit.ts';

/** Passes arguments through a call that gives an array for the same varargs. `opening` ends in its parenthesis. */
export function wrapArguments(given: readonly Expression[], opening: string): Edit[] {
  const [first, last] = [given[0], given.at(-1)];
  if (first === undefined || last === undefined) return [];
  return [
    insert(first, startOfArgument(first), `${isKotlin(first) ? '*' : ''}${opening}`),
    insert(last, endOfArgument(last), ')'),
  ];
}

/** With Kotlin's spread operator. */
export function startOfArgument(argument: Expression): number {
  return wholeArgument(argument).start;
}

function endOfArgument(argument: Expression): number {
  return wholeArgument(argument).end;
}

// The outline looks through parentheses, `*` and `!!`.
function wholeArgument({ node }: Expression): Expression['node'] {
  let whole = node;
  while (whole.parent !== undefined && !/^(?:argument_list|value_arguments)$/.test(whole.parent.type))
    whole = whole.parent;
  return whole;
}

function isKotlin({ path }: Expression): boolean {
  return path.endsWith('.kt');
}
