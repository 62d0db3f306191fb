import type { SourceFile } from '../../../../project/source-file.ts';
import { isWithin } from '../../../../syntax/names.ts';
import type { Call, Creation, Expression, MethodReference } from '../../../../syntax/outline.ts';
import type { Survey } from '../survey.ts';

/** The calls of a method on one of a library's types, or with `new` their creations. */
export function libraryCalls(survey: Survey, types: readonly string[], method: string): (Call | Creation)[] {
  if (method === 'new') return types.flatMap((type) => survey.calls.creationsOf(type));
  const users = survey.calls.usersOf(types);
  if (users.size === 0) return [];
  const isNextToUser = (source: SourceFile): boolean => survey.typeFiles.namedBy(source).some((one) => users.has(one));
  const isHeir = (source: SourceFile): boolean => source.mentions(' extends ');
  // The receiver may also come from another class: from a getter, or from a field of a parent or grandparent.
  const mayCall = (source: SourceFile): boolean =>
    users.has(source) ||
    isNextToUser(source) ||
    (isHeir(source) && survey.typeFiles.namedBy(source).filter(isHeir).some(isNextToUser));
  return survey.calls.namedWhere(method, mayCall).filter((call) => isCallOn(survey, call, types));
}

/** The references to a method of one of a library's types: `mapper::writeValueAsString`. */
export function libraryReferences(survey: Survey, types: readonly string[], method: string): MethodReference[] {
  const sources = [...survey.calls.usersOf(types)].filter((source) => source.mentions(`::${method}`));
  return sources.flatMap((source) =>
    source.outline.references.filter(
      ({ name, receiver }) => name === method && receiver && source.hasType(receiver, ...types),
    ),
  );
}

function isCallOn(survey: Survey, call: Call, types: readonly string[]): boolean {
  const source = survey.project.sourceOf(call);
  if (source.methodsCalledBy(call).length > 0) return false;
  if (call.receiver === undefined) return isInherited(survey, source, call, types);
  for (const link of chainOf(source, call.receiver)) {
    if (source.hasType(link, ...types)) return true;
    const type = source.typeOf(link);
    if (type !== undefined) return types.some((candidate) => isWithin(type.name, candidate));
  }
  // Nothing in the chain has a known type: it starts at a lambda's parameter or a function of a library.
  return /[A-Z]/.test(call.name) && source.importsFrom(...types);
}

// Imported statically, inherited, or called in the body of `new T() {{ … }}`.
function isInherited(survey: Survey, source: SourceFile, call: Call, types: readonly string[]): boolean {
  const isImported = source.imports.some(
    ({ name, isStatic, isWildcard }) =>
      isStatic && types.some((type) => name === (isWildcard ? type : `${type}.${call.name}`)),
  );
  const around = source.enclosingType(call);
  return (
    isImported || (around !== undefined && survey.project.supertypesOf(around).some((name) => types.includes(name)))
  );
}

// `a.b().c()`, `a.b()`, `a`, and then the initializer of `a` if its type is inferred.
function chainOf(source: SourceFile, last: Expression): Set<Expression> {
  const chain = new Set([last]);
  for (const link of chain) {
    const variable = source.variableOf(link);
    const earlier = link.kind === 'call' ? link.receiver : variable?.path === source.path && variable.initializer;
    if (earlier) chain.add(earlier);
  }
  return chain;
}
