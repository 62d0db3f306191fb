import type { Rule } from '../../../engine/rule.ts';
import type { Project } from '../../../project/project.ts';
import type { SourceFile } from '../../../project/source-file.ts';
import { supertypeNames } from '../../../project/types/type-index.ts';
import { lineageOf } from '../../../project/types/type-names.ts';
import { simpleNameOf } from '../../../syntax/names.ts';
import type { Expression, TypeDeclaration } from '../../../syntax/outline.ts';
import type { Span } from '../../../text/text-file.ts';
import { expectedTypeOf } from '../../shared/expected-type.ts';
import { librarySupertypesOf } from '../../shared/library-types.ts';
import { isOverride, overridesOwnMethod } from '../../shared/overrides.ts';
import { typesNamedIn } from '../../shared/types-in-reach.ts';
import { callOn, callTaking } from '../../shared/value-uses.ts';
import { GUIDES } from '../spring/guides.ts';
import { calledTypesOf, mayBeOwn } from './certain-type.ts';
import { mayTakeAnything } from './general-methods.ts';
import { isLost } from './lost-libraries.ts';
import { isRemoved } from './removed-types.ts';

const OF_OBJECT = /^(?:toString|equals|hashCode|getClass)$/;

export const orphans: Rule = {
  id: 'api/missing-supertypes',
  reason: "This code uses what one of the project's types inherited from a type that is gone.",
  guide: GUIDES.boot3,
  apply(project, plan) {
    const reported = new Set<string>();
    for (const [orphan, missing] of orphansIn(project)) {
      for (const source of project.sourcesMentioning(orphan.name)) {
        const at =
          reported.has(source.path) || namesMissingType(project, source)
            ? undefined
            : relianceOn(project, source, orphan);
        if (at === undefined) continue;
        reported.add(source.path);
        plan.report({
          severity: 'blocker',
          at,
          message: `This needs what \`${orphan.name}\` had from \`${simpleNameOf(missing)}\`, which is gone.`,
          fix: `Migrate \`${orphan.name}\` first.`,
        });
      }
    }
  },
};

function isMissing(project: Project, source: SourceFile, type: string): boolean {
  return isRemoved(project, source, type) || isLost(project, source, type);
}

/** Such a file has a blocker of its own. */
function namesMissingType(project: Project, source: SourceFile): boolean {
  return source.imports.some(({ name }) => isMissing(project, source, name));
}

/** The project's types whose only library supertype is gone, each with that supertype. */
function orphansIn(project: Project): Map<TypeDeclaration, string> {
  const missing = project.sources.flatMap((source) => {
    const written = source.language === 'java' ? supertypeNames(source.file) : [];
    const named = written.length === 0 ? [] : typesNamedIn(source.file);
    return named.filter((type) => written.includes(simpleNameOf(type)) && isMissing(project, source, type));
  });
  const types = project.subtypesOf(...new Set(missing)).filter(({ qualifiedName }) => qualifiedName !== '');
  return new Map(
    types.flatMap((type) => {
      const supertypes = librarySupertypesOf(project, type);
      const gone = supertypes.find((name) => missing.includes(name));
      return gone !== undefined && supertypes.every((name) => simpleNameOf(name) === simpleNameOf(gone))
        ? [[type, gone]]
        : [];
    }),
  );
}

function relianceOn(project: Project, source: SourceFile, orphan: TypeDeclaration): Span | undefined {
  if (source.language !== 'java') return undefined;
  const { methods, calls, creations, names } = source.outline;
  const isHeir = (type: TypeDeclaration | undefined): boolean =>
    type !== undefined && lineageOf(project, type).includes(orphan);
  const override = methods.find(
    (method) =>
      isHeir(method.owner) &&
      isOverride(method) &&
      !OF_OBJECT.test(method.name) &&
      !overridesOwnMethod(project, method),
  );
  const inherited = calls.find(
    (call) =>
      !call.receiver &&
      isHeir(source.enclosingType(call)) &&
      !/^(?:super|this)$/.test(call.name) &&
      !OF_OBJECT.test(call.name) &&
      !mayBeOwn(project, call) &&
      !source.imports.some(({ isStatic }) => isStatic),
  );
  const values = [...creations, ...calls, ...names].filter(
    (value) => source.typeOf(value)?.name === orphan.qualifiedName,
  );
  return override?.nameSpan ?? inherited?.nameSpan ?? values.find((value) => isUsedAsSupertype(project, source, value));
}

function isUsedAsSupertype(project: Project, source: SourceFile, value: Expression): boolean {
  const next = callOn(source, value);
  if (next !== undefined) return !OF_OBJECT.test(next.name) && !mayBeOwn(project, next);
  const expected = expectedTypeOf(project, value);
  if (expected !== undefined) {
    const name = project.sourceOf(expected).resolve(expected.name, expected);
    return name !== undefined && !name.startsWith('java.') && !project.types.has(name);
  }
  const taker = callTaking(source, value);
  const isRegistered = taker?.kind === 'call' && /^(?:add|set|register)[A-Z]/.test(taker.name);
  return isRegistered && !mayTakeAnything(taker, calledTypesOf(project, taker));
}
