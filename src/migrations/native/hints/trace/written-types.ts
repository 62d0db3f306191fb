import type { ResolvedType } from '../../../../project/source-file.ts';
import type { Expression } from '../../../../syntax/outline.ts';
import type { Survey } from '../survey.ts';
import { isTypeVariable, namesIn } from '../types/type-shapes.ts';
import { expectedTypeOf } from './expected-type.ts';
import { merged, type Traced, type Value, valueOf } from './value.ts';

const MOST_INLINE_CALLS = 5;

/** The classes in types that an expression spells out. A type variable is known only where Kotlin reifies it. */
export function classesWritten(survey: Survey, types: readonly ResolvedType[], at: Value, depth = 0): Traced<string> {
  const found = types.flatMap(namesIn).map((result) => ({ result, origin: at.origin }));
  const searches = types.flatMap(variablesIn).map((variable) => {
    const uses = depth < MOST_INLINE_CALLS ? reifiedAs(survey, at.expression, variable) : [];
    if (uses.length === 0) return { found: [], unresolved: [at] };
    return merged(
      uses.map(({ call, type }) =>
        type ? classesWritten(survey, [type], valueOf(call), depth + 1) : { found: [], unresolved: [valueOf(call)] },
      ),
    );
  });
  return merged([{ found, unresolved: [] }, ...searches]);
}

function variablesIn(type: ResolvedType): string[] {
  return isTypeVariable(type) ? [type.name] : type.typeArguments.flatMap(variablesIn);
}

// What each caller of the inline function around `use` gives for one of its type parameters.
function reifiedAs(
  survey: Survey,
  use: Expression,
  variable: string,
): { call: Expression; type: ResolvedType | undefined }[] {
  const method = survey.project.sourceOf(use).enclosingMethod(use);
  const position = method?.modifiers.includes('inline') ? method.typeParameters.indexOf(variable) : -1;
  if (method === undefined || position === -1) return [];
  const callers = survey.calls.callersOf(method);
  return survey.calls
    .named(method.name)
    .filter((call) => callers.includes(call))
    .map((call) => {
      const source = survey.project.sourceOf(call);
      const written = call.typeArguments[position];
      return { call, type: written ? source.resolveType(written) : expectedTypeOf(source, call) };
    });
}
