import type { Project } from '../../../project/project.ts';
import type { SourceFile } from '../../../project/source-file.ts';
import type { Call, Creation, Expression, MethodReference } from '../../../syntax/outline.ts';
import type { MethodChange } from '../../../tables/schemas/generated/api-changes.ts';
import { methodChangesOf, typeChangeOf } from '../../shared/api-changes.ts';
import { expectedTypeOf } from '../../shared/expected-type.ts';
import { argumentType, takesCount, typesIn, writtenType } from '../../shared/parameter-lists.ts';
import { type Breakage, changedResult, overloadsLeft, signature } from './breakage.ts';
import { changedTypeNamed, mayBeOwn, soleReceiverOf } from './certain-type.ts';

/** Calls, method references and `new` that the target's libraries cannot serve. `names` are the ones worth resolving. */
export function brokenCalls(project: Project, source: SourceFile, names: ReadonlySet<string>): Breakage[] {
  const { calls, references, creations } = source.outline;
  const uses = [...calls, ...references].filter(({ name }) => names.has(name));
  const constructing = [...creations, ...calls.filter(({ name }) => name === 'super')];
  return [
    ...uses.flatMap((use) => brokenUse(project, source, use) ?? []),
    ...constructing.flatMap((call) => brokenConstructor(source, call) ?? []),
  ];
}

function brokenUse(project: Project, source: SourceFile, use: Call | MethodReference): Breakage | undefined {
  const type = soleReceiverOf(project, use);
  const change = type === undefined ? undefined : methodChangesOf(type).get(use.name);
  if (type === undefined || change === undefined || mayBeOwn(project, use)) return undefined;
  const place = { at: use.nameSpan, type, member: use.name };
  if (use.kind === 'reference') return change.left ? undefined : removal(place, change, change.gone?.[0]);

  const removed = removal(place, change, goneOverloadFor(source, use.arguments, change));
  const { result } = change;
  if (removed !== undefined || result === undefined || result.breaks === 'overrides') return removed;
  const expected = expectedTypeOf(project, use);
  if (expected === undefined || writtenType(expected) !== result.from) return undefined;
  const fix = `Convert the result, or declare what receives it as \`${result.to}\`.`;
  return { ...place, message: changedResult(type, use.name, result), fix };
}

function brokenConstructor(source: SourceFile, call: Call | Creation): Breakage | undefined {
  const type = changedTypeNamed(source, call.kind === 'creation' ? call.type : source.enclosingType(call)?.superclass);
  if (type === undefined) return undefined;
  const { constructors, superConstructors = constructors } = typeChangeOf(type) ?? {};
  const change = call.kind === 'creation' && call.body === undefined ? constructors : superConstructors;
  return change && removal({ at: call, type, member: 'new' }, change, goneOverloadFor(source, call.arguments, change));
}

function removal(
  place: Pick<Breakage, 'at' | 'type' | 'member'>,
  change: MethodChange,
  overload: string | undefined,
): Breakage | undefined {
  if (overload === undefined) return undefined;
  const { type, member } = place;
  return {
    ...place,
    message: `${signature(type, member, overload)} is gone.`,
    fix: overloadsLeft(type, member, change),
  };
}

/** The removed overload that these arguments call, if no overload that is left could take them instead. */
function goneOverloadFor(
  source: SourceFile,
  values: readonly Expression[],
  { gone = [], left = [] }: MethodChange,
): string | undefined {
  const rivals = left.filter((list) => takesCount(list, values.length)).map(typesIn);
  const isMeant = (list: string): boolean =>
    typesIn(list).every((type, index) => {
      const value = values[index];
      const tellsApart = !type.startsWith('?') && rivals.some((rival) => rival[index] !== type);
      return !tellsApart || (value !== undefined && argumentType(source, value) === type.replace('...', ''));
    });
  return gone.find((list) => takesCount(list, values.length) && isMeant(list));
}
