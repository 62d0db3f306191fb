import type { Project } from '../../../project/project.ts';
import type { SourceFile } from '../../../project/source-file.ts';
import { qualifierOf, simpleNameOf } from '../../../syntax/names.ts';
import type { Call, Creation, Expression, MethodReference } from '../../../syntax/outline.ts';
import type { MethodChange } from '../../../tables/schemas/generated/api-changes.ts';
import { methodChangesOf, typeChangeOf } from '../../shared/api-changes.ts';
import { expectedTypeOf } from '../../shared/expected-type.ts';
import { type MemberUse, receiverTypesOf } from '../../shared/library-types.ts';
import { argumentType, takesCount, typesIn, writtenType } from '../../shared/parameter-lists.ts';
import { type Breakage, overloadsLeft, signature } from './breakage.ts';

const LOMBOK_METHOD = /^(get|set|is|with)[A-Z]|^(builder|toBuilder|canEqual)$/;

/** Calls, method references and `new` that the target's libraries cannot serve. `names` are the ones worth resolving. */
export function brokenCalls(project: Project, source: SourceFile, names: ReadonlySet<string>): Breakage[] {
  const { calls, references, creations } = source.outline;
  const uses = [...calls, ...references].filter(({ name }) => names.has(name));
  return [
    ...uses.flatMap((use) => brokenUse(project, source, use) ?? []),
    ...creations.flatMap((creation) => brokenCreation(source, creation) ?? []),
    ...calls.filter(({ name }) => name === 'super').flatMap((call) => brokenSuperCall(source, call) ?? []),
  ];
}

/** The one library type that must hold a member. With several, another may still provide what one lost. */
export function soleReceiverOf(project: Project, use: MemberUse): string | undefined {
  const types = receiverTypesOf(project, use);
  if (types.length === 1) return types[0];
  const source = project.sourceOf(use);
  const wildcards = source.imports.filter(({ isWildcard }) => isWildcard).map(({ name }) => name);
  // Wildcard imports that supplied one name twice would not have compiled.
  const areAlternatives =
    types.every((type) => wildcards.includes(type)) || new Set(types.map(simpleNameOf)).size === 1;
  const known = types.filter((type) => (use.receiver ? typeChangeOf(type) : isWhollyGone(type, use.name)));
  return areAlternatives &&
    known.length === 1 &&
    (use.receiver === undefined || wildcards.includes(qualifierOf(known[0] ?? '')))
    ? known[0]
    : undefined;
}

export function isWhollyGone(type: string, member: string): boolean {
  const change = methodChangesOf(type).get(member);
  return change?.gone !== undefined && change.left === undefined;
}

function brokenUse(project: Project, source: SourceFile, use: Call | MethodReference): Breakage | undefined {
  const type = soleReceiverOf(project, use);
  const change = type === undefined ? undefined : methodChangesOf(type).get(use.name);
  if (type === undefined || change === undefined || mayBeOwn(project, source, use)) return undefined;
  const place = { at: use.nameSpan, type, member: use.name };
  if (use.kind === 'reference')
    return isWhollyGone(type, use.name) ? removal(place, change, change.gone?.[0]) : undefined;

  const removed = removal(place, change, goneOverloadFor(source, use.arguments, change));
  const { result } = change;
  if (removed !== undefined || result === undefined || result.breaks === 'overrides') return removed;
  const expected = expectedTypeOf(project, use);
  if (expected === undefined || writtenType(expected) !== result.from) return undefined;
  return {
    ...place,
    message: `\`${simpleNameOf(type)}.${use.name}\` now returns \`${result.to}\`, not \`${result.from}\`.`,
    fix: `Convert the result, or declare what receives it as \`${result.to}\`.`,
  };
}

/** A method of the project, one that Lombok generates, or a Kotlin extension. */
function mayBeOwn(project: Project, source: SourceFile, use: Call | MethodReference): boolean {
  if (use.kind === 'call' && source.methodsCalledBy(use).length > 0) return true;
  const receiver = use.receiver && source.typeOf(use.receiver);
  const isOwnType = use.receiver === undefined || (receiver !== undefined && project.types.has(receiver.name));
  const home = (receiver && project.findType(receiver.name, source)) ?? source;
  if (isOwnType && use.kind === 'reference') return true;
  if (isOwnType && LOMBOK_METHOD.test(use.name) && project.sourceOf(home).importsFrom('lombok')) return true;
  if (source.language !== 'kotlin' || use.receiver === undefined) return false;
  const extension = new RegExp(String.raw`\bfun\b[^(=]*\.${use.name}\(`);
  return (
    source.imports.some(({ localName, isWildcard }) => localName === use.name || isWildcard) ||
    project.types.filesIn(source.packageName).some(({ text }) => extension.test(text))
  );
}

function brokenCreation(source: SourceFile, creation: Creation): Breakage | undefined {
  const type = source.resolve(creation.type.name, creation) ?? '';
  const { constructors, superConstructors = constructors } = typeChangeOf(type) ?? {};
  return brokenConstructor(source, creation, type, creation.body ? superConstructors : constructors);
}

function brokenSuperCall(source: SourceFile, call: Call): Breakage | undefined {
  const superclass = source.enclosingType(call)?.superclass;
  const type = (superclass && source.resolve(superclass.name, superclass)) ?? '';
  const { constructors, superConstructors = constructors } = typeChangeOf(type) ?? {};
  return brokenConstructor(source, call, type, superConstructors);
}

function brokenConstructor(
  source: SourceFile,
  at: Call | Creation,
  type: string,
  change: MethodChange | undefined,
): Breakage | undefined {
  return change && removal({ at, type, member: 'new' }, change, goneOverloadFor(source, at.arguments, change));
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
