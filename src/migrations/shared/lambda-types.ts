import type { Project } from '../../project/project.ts';
import type { SourceFile } from '../../project/source-file.ts';
import { meaningsOf } from '../../project/types/type-names.ts';
import type { Call, Expression, Lambda, TypeUse } from '../../syntax/outline.ts';
import type { LambdaChange } from '../../tables/schemas/generated/api-changes.ts';
import { callChangeOf, methodChangesOf, typeChangeOf } from './api-changes.ts';
import { expectedTypeOf } from './expected-type.ts';
import { callTaking } from './value-uses.ts';

/** What a library expects of a lambda, and the type or method that says so. */
export interface LambdaShape extends LambdaChange {
  readonly type: string;
  readonly member: string;
}

export const CONTAINER: RegExp = /^(?:java\.util|reactor\.core\.publisher)\./;
/** `Consumer`, `Function`, `Customizer` and their like have the types of their parameters as their first type arguments. */
export const POSITIONAL: RegExp = /^java\.util\.function\.|Customizer$/;
const TAKES_ELEMENT =
  /^(?:forEach|map|mapTo\w+|flatMap|concatMap|filter|peek|ifPresent|(?:any|all|none)Match|doOnNext)$/;
const KEEPS_ELEMENT = /^(?:stream|filter|peek|sorted|distinct|limit|doOnNext|findFirst|findAny)$/;

/** `holdersOf` gives the library types that a call is made on. */
export function shapeOf(
  project: Project,
  lambda: Lambda,
  holdersOf: (call: Call) => string[],
): LambdaShape | undefined {
  const source = project.sourceOf(lambda);
  const cast =
    lambda.node.parent?.type === 'cast_expression' ? source.outline.expressionOf(lambda.node.parent) : undefined;
  const declared = cast?.kind === 'cast' ? cast.type : expectedTypeOf(project, lambda);
  if (declared !== undefined) return declaredShape(project.sourceOf(declared), declared);

  const call = callTaking(source, lambda);
  if (call?.kind !== 'call') return undefined;
  const [shape] = holdersOf(call).flatMap((type) => {
    const taken = methodChangesOf(type).get(call.name)?.lambda;
    return taken ? { ...taken, type, member: call.name } : [];
  });
  const element = TAKES_ELEMENT.test(call.name) ? elementOf(source, call.receiver, holdersOf) : undefined;
  return element !== undefined && lambda.parameters.length === 1
    ? { parameters: [element], type: '', member: call.name }
    : shape;
}

function declaredShape(source: SourceFile, declared: TypeUse): LambdaShape | undefined {
  const meanings = meaningsOf(source, declared.name, declared);
  const type = meanings.find((name) => typeChangeOf(name)?.lambda !== undefined) ?? meanings[0] ?? '';
  const parameters = declared.typeArguments.map((argument) => source.resolveType(argument).name);
  const shape = POSITIONAL.test(type) && parameters.length > 0 ? { parameters } : typeChangeOf(type)?.lambda;
  return shape && { ...shape, type, member: 'new' };
}

function elementOf(
  source: SourceFile,
  container: Expression | undefined,
  holdersOf: (call: Call) => string[],
): string | undefined {
  if (container?.kind === 'call' && KEEPS_ELEMENT.test(container.name))
    return elementOf(source, container.receiver, holdersOf);
  const type = container && source.typeOf(container);
  if (type === undefined && container?.kind === 'call') {
    return holdersOf(container).flatMap(
      (holder) => callChangeOf(holder, container.name, container.arguments.length)?.holds ?? [],
    )[0];
  }
  return type?.typeArguments.length === 1 && CONTAINER.test(type.name) ? type.typeArguments[0]?.name : undefined;
}
