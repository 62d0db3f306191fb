import type { Project } from '../../../project/project.ts';
import { simpleNameOf } from '../../../syntax/names.ts';
import type { Call, TypeUse } from '../../../syntax/outline.ts';
import type { MethodChange } from '../../../tables/schemas/generated/api-changes.ts';
import { expectedTypeOf } from '../../shared/expected-type.ts';
import { writtenType } from '../../shared/parameter-lists.ts';
import { callOn, callTaking } from '../../shared/value-uses.ts';
import { type Breakage, changedResult, type Place } from './breakage.ts';
import { calledTypesOf } from './certain-type.ts';
import { mayTakeAnything } from './general-methods.ts';
import { wasOnLine } from './held-back.ts';

type Result = NonNullable<MethodChange['result']>;

/** A call whose result has another type now, and is used as the old one. */
export function brokenResult(
  project: Project,
  call: Call,
  place: Place,
  { result, elements }: MethodChange,
): Breakage | undefined {
  const expected = (result ?? elements) && expectedTypeOf(project, call);
  const { type, member } = place;
  if (elements !== undefined && hasElement(expected, elements.from)) {
    return {
      ...place,
      message: changedElements(type, member, elements),
      fix: 'Convert the elements, or change the declaration.',
    };
  }
  if (result === undefined || result.breaks === 'overrides') return undefined;
  const next = callOn(project.sourceOf(call), call);
  const isBroken =
    (expected !== undefined &&
      unboxed(writtenType(expected)) === unboxed(result.from) &&
      unboxed(result.from) !== unboxed(result.to)) ||
    (next !== undefined && call.path.endsWith('.java') && result.lost?.split(' ').includes(next.name) === true) ||
    isGivenToStranger(project, call, type, result);
  const fix = `Convert the result, or use it as a \`${result.to}\`.`;
  return isBroken ? { ...place, message: changedResult(type, member, result), fix } : undefined;
}

export function hasElement(declared: TypeUse | undefined, element: string): boolean {
  return declared?.typeArguments.some((argument) => writtenType(argument) === element) === true;
}

export function changedElements(type: string, member: string, { from, to }: { from: string; to: string }): string {
  return `The result of \`${simpleNameOf(type)}.${member}\` now holds \`${to}\`, not \`${from}\`.`;
}

/** Another project's library has not changed along with this one, so it still asks for the old type. */
function isGivenToStranger(project: Project, call: Call, type: string, { to, until }: Result): boolean {
  const taker = callTaking(project.sourceOf(call), call);
  if (taker === undefined || /^[a-z]/.test(unboxed(to)) || !wasOnLine(project, call, type, until)) return false;
  const takers = calledTypesOf(project, taker);
  const originOf = (name: string): string => name.split('.', 2).join('.');
  return (
    !mayTakeAnything(taker, takers) &&
    takers.every((other) => originOf(other) !== originOf(type) && !other.startsWith('org.springframework.'))
  );
}

function unboxed(type: string): string {
  return type === 'Integer' ? 'int' : type.replace(/^(?:Long|Double|Float|Short|Boolean)$/, (box) => box.toLowerCase());
}
