import type { Project } from '../../../project/project.ts';
import { simpleNameOf } from '../../../syntax/names.ts';
import type { Call, Expression, MethodReference, TypeUse } from '../../../syntax/outline.ts';
import { lossOf } from '../../../tables/package-roots.ts';
import type { Outcome } from '../../../tables/schemas/generated/api-changes.ts';
import { libraryOf, methodChangesOf, packageIn } from '../../shared/api-changes.ts';
import { expectedTypeOf } from '../../shared/expected-type.ts';
import { libraryTypesOf } from '../../shared/library-types.ts';
import { writtenType } from '../../shared/parameter-lists.ts';
import { containerOf, lastCarrierOf, operatorTaking } from '../../shared/value-flow.ts';
import { callOn, callTaking, startOf, usesOfInferred } from '../../shared/value-uses.ts';
import { type Breakage, changedResult, type Place } from './breakage.ts';
import { calledTypesOf } from './certain-type.ts';
import { mayTakeAnything } from './general-methods.ts';
import { wasOnLine } from './held-back.ts';

type Result = NonNullable<Outcome['result']>;

const TAKES_INT = /^(?:mapToInt|(?:summing|summarizing|averaging|comparing|thenComparing)Int)$/;

/** A call or method reference whose result has another type now, and is used as the old one. */
export function brokenResult(
  project: Project,
  use: Call | MethodReference,
  place: Place,
  { result, elements }: Outcome,
): Breakage | undefined {
  const { type, member } = place;
  if (elements !== undefined && use.kind === 'call' && endsAsElement(project, use, elements.from)) {
    return {
      ...place,
      message: changedElements(type, member, elements),
      fix: 'Convert the elements, or change the declaration.',
    };
  }
  if (result === undefined || result.breaks === 'overrides') return undefined;
  const source = project.sourceOf(use);
  const container = containerOf(source, use);
  const operator = operatorTaking(source, use);
  const isBroken =
    (container !== undefined && endsAsElement(project, container, result.from)) ||
    (operator?.kind === 'call' && TAKES_INT.test(operator.name) && unboxed(result.to) === 'long') ||
    (use.kind === 'call' && (isUsedAsOld(project, use, result) || isGivenAsOld(project, use, type, result)));
  const fix = `Convert the result, or use it as a \`${result.to}\`.`;
  return isBroken ? { ...place, message: changedResult(type, member, result), fix } : undefined;
}

function endsAsElement(project: Project, container: Expression, element: string): boolean {
  return hasElement(expectedTypeOf(project, lastCarrierOf(project.sourceOf(container), container)), element);
}

function isUsedAsOld(project: Project, call: Call, { from, to, lost }: Result): boolean {
  const source = project.sourceOf(call);
  return [call, ...usesOfInferred(source, call)].some((value) => {
    const next = callOn(source, value);
    // Kotlin's extensions may supply what the new type lacks.
    if (next !== undefined) return source.language === 'java' && lost?.split(' ').includes(next.name) === true;
    const expected = expectedTypeOf(project, value);
    return expected !== undefined && unboxed(writtenType(expected)) === unboxed(from) && unboxed(from) !== unboxed(to);
  });
}

export function hasElement(declared: TypeUse | undefined, element: string): boolean {
  return declared?.typeArguments.some((argument) => writtenType(argument) === element) === true;
}

export function changedElements(type: string, member: string, { from, to }: { from: string; to: string }): string {
  return `The result of \`${simpleNameOf(type)}.${member}\` now holds \`${to}\`, not \`${from}\`.`;
}

/** A method still asks for the old type if it is named after it, or is in a library that this one has stopped using. */
function isGivenAsOld(project: Project, call: Call, type: string, { from, to, until, breaks }: Result): boolean {
  const taker = callTaking(project.sourceOf(call), call);
  if (taker === undefined || /^[a-z]/.test(unboxed(to)) || !wasOnLine(project, call, type, until)) return false;
  const takers = calledTypesOf(project, taker);
  if (taker.kind === 'call' && taker.name.endsWith(from) && !/^(?:String|Object)$/.test(from)) {
    return takers.length > 0 && takers.every((other) => methodChangesOf(other).get(taker.name)?.left === undefined);
  }
  const origins = takers.length > 0 ? takers : libraryTypesOf(project, startOf(taker));
  const [family = ''] = libraryOf(type)?.artifacts[0]?.split('-') ?? [];
  const isLeftBehind = (other: string): boolean => {
    const { lostBy = {} } = lossOf(packageIn(other)) ?? {};
    return (
      breaks === 'both' && !other.includes(family) && Object.keys(lostBy).some((artifact) => artifact.includes(family))
    );
  };
  return !mayTakeAnything(taker, origins) && family !== 'spring' && origins.every(isLeftBehind);
}

function unboxed(type: string): string {
  return type === 'Integer' ? 'int' : type.replace(/^(?:Long|Double|Float|Short|Boolean)$/, (box) => box.toLowerCase());
}
