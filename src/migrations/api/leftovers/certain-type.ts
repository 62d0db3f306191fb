import type { Project } from '../../../project/project.ts';
import type { SourceFile } from '../../../project/source-file.ts';
import { lineageOf, meaningsOf } from '../../../project/types/type-names.ts';
import { qualifierOf, simpleNameOf } from '../../../syntax/names.ts';
import type { Call, Creation, MethodReference, TypeUse } from '../../../syntax/outline.ts';
import { isWhollyGone, methodChangesOf, typeChangeOf } from '../../shared/api-changes.ts';
import { type MemberUse, receiverTypesOf } from '../../shared/library-types.ts';

// A blocker must be right, so these answer only where the code can mean nothing else.

const LOMBOK_METHOD = /^(get|set|is|with)[A-Z]|^(builder|toBuilder|canEqual)$/;

/** The changed library type that a name means. Two wildcard imports that both supplied it would not have compiled. */
export function changedTypeNamed(source: SourceFile, type: TypeUse | undefined): string | undefined {
  return type && meaningsOf(source, type.name, type).find((name) => typeChangeOf(name) !== undefined);
}

/** The one library type that must hold a member. Of several supertypes, another may still provide what one lost. */
export function soleReceiverOf(project: Project, use: MemberUse): string | undefined {
  const types = receiverTypesOf(project, use);
  if (types.length === 1) return types[0];
  // Whichever of them declares it, a method that is still there has its new result and exceptions.
  const [changed, ...others] = types.filter((type) => methodChangesOf(type).has(use.name));
  if (changed !== undefined && others.length === 0 && methodChangesOf(changed).get(use.name)?.gone === undefined)
    return changed;
  const { imports } = project.sourceOf(use);
  const isWildcard = (name: string): boolean => imports.some((entry) => entry.isWildcard && entry.name === name);
  if (use.receiver === undefined) {
    return types.every(isWildcard) ? types.find((type) => isWhollyGone(type, use.name)) : undefined;
  }
  const isOneName = new Set(types.map(simpleNameOf)).size === 1 && types.map(qualifierOf).every(isWildcard);
  return isOneName ? types.find((type) => typeChangeOf(type) !== undefined) : undefined;
}

/** The library types whose method or constructor a call may mean. */
export function calledTypesOf(project: Project, call: Call | Creation): string[] {
  if (call.kind === 'call')
    return call.name === 'this' || mayBeOwn(project, call) ? [] : receiverTypesOf(project, call);
  return meaningsOf(project.sourceOf(call), call.type.name, call.type).filter((type) => !project.types.has(type));
}

/** Whether it may be a method of the project, one that Lombok generates, or a Kotlin extension. */
export function mayBeOwn(project: Project, use: Call | MethodReference): boolean {
  const source = project.sourceOf(use);
  if (use.kind === 'call' && source.methodsCalledBy(use).length > 0) return true;
  const holder = use.receiver
    ? project.findType(source.typeOf(use.receiver)?.name ?? '', source)
    : source.enclosingType(use);
  if (holder !== undefined && use.kind === 'reference') return true;
  if (holder !== undefined && LOMBOK_METHOD.test(use.name)) {
    if (lineageOf(project, holder).some((type) => project.sourceOf(type).importsFrom('lombok'))) return true;
  }
  return source.language === 'kotlin' && use.receiver !== undefined && mayBeExtension(project, source, use.name);
}

function mayBeExtension(project: Project, source: SourceFile, name: string): boolean {
  const declaration = new RegExp(String.raw`\bfun\b[^(=]*\.${name}\(`);
  return (
    source.imports.some(({ localName, isWildcard }) => localName === name || isWildcard) ||
    project.types.filesIn(source.packageName).some(({ text }) => declaration.test(text))
  );
}
