import type { Project } from '../../../project/project.ts';
import type { SourceFile } from '../../../project/source-file.ts';
import { simpleNameOf } from '../../../syntax/names.ts';
import type { Call, Creation, MethodReference } from '../../../syntax/outline.ts';
import type { MethodChange } from '../../../tables/schemas/generated/api-changes.ts';
import { callChangeOf, typeChangeOf } from '../../shared/api-changes.ts';
import { type Breakage, overloadsLeft, type Place, signature } from './breakage.ts';
import { brokenHandling } from './broken-exceptions.ts';
import { brokenResult } from './broken-results.ts';
import { changedTypeNamed, mayBeOwn, soleReceiverOf } from './certain-type.ts';
import { goneOverloadFor } from './overloads.ts';

/** Calls, method references and `new` that the target's libraries cannot serve. `names` are the ones worth resolving. */
export function brokenCalls(project: Project, source: SourceFile, names: ReadonlySet<string>): Breakage[] {
  const { calls, references, creations } = source.outline;
  const uses = [...calls, ...references].filter(({ name }) => names.has(name));
  const constructing = [...creations, ...calls.filter(({ name }) => name === 'super')];
  return [
    ...uses.flatMap((use) => brokenUse(project, use) ?? []),
    ...constructing.flatMap((call) => brokenConstructor(project, source, call) ?? []),
  ];
}

function brokenUse(project: Project, use: Call | MethodReference): Breakage | undefined {
  const type = soleReceiverOf(project, use);
  const change = type && callChangeOf(type, use.name, use.kind === 'call' ? use.arguments.length : -1);
  if (!type || !change || mayBeOwn(project, use)) return undefined;
  const place = { at: use.nameSpan, type, member: use.name };
  if (use.kind === 'reference') {
    return (
      (change.left ? undefined : removal(place, change, change.gone?.[0])) ?? brokenResult(project, use, place, change)
    );
  }
  return brokenInvocation(project, use, place, change) ?? brokenResult(project, use, place, change);
}

function brokenConstructor(project: Project, source: SourceFile, call: Call | Creation): Breakage | undefined {
  const type = changedTypeNamed(source, call.kind === 'creation' ? call.type : source.enclosingType(call)?.superclass);
  if (type === undefined) return undefined;
  const { constructors, superConstructors = constructors } = typeChangeOf(type) ?? {};
  const change = call.kind === 'creation' && call.body === undefined ? constructors : superConstructors;
  return change && brokenInvocation(project, call, { at: call, type, member: 'new' }, change);
}

function brokenInvocation(
  project: Project,
  call: Call | Creation,
  place: Place,
  change: MethodChange,
): Breakage | undefined {
  return (
    removal(place, change, goneOverloadFor(project, call, place.type, change)) ??
    ambiguity(call, place, change) ??
    brokenHandling(project, call, place, change)
  );
}

function ambiguity(
  { arguments: values }: Call | Creation,
  place: Place,
  { nullClashes }: MethodChange,
): Breakage | undefined {
  const index = values.findIndex(({ text }, at) => text === 'null' && nullClashes?.includes(`${at}/${values.length}`));
  if (index === -1) return undefined;
  const name = place.member === 'new' ? simpleNameOf(place.type) : place.member;
  const message = `\`${name}\` has a new overload, and the \`null\` in argument ${index + 1} fits both.`;
  return { ...place, message, fix: 'Cast it to the type that the parameter had.' };
}

function removal(place: Place, change: MethodChange, overload: string | undefined): Breakage | undefined {
  if (overload === undefined) return undefined;
  const { type, member } = place;
  return {
    ...place,
    message: `${signature(type, member, overload)} is gone.`,
    fix: overloadsLeft(type, member, change),
  };
}
