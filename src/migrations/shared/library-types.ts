import type { Project } from '../../project/project.ts';
import { typesAround } from '../../project/types/model.ts';
import { meaningsOf } from '../../project/types/type-names.ts';
import { capitalise, dottedName, qualifierOf, simpleNameOf } from '../../syntax/names.ts';
import type { Call, Expression, Lambda, MethodReference, Name, TypeDeclaration } from '../../syntax/outline.ts';
import { callChangeOf, changedLineageOf } from './api-changes.ts';
import { type LambdaShape, shapeOf } from './lambda-types.ts';

// The project model knows types as far as the project's sources go. These functions carry on into libraries.

export type MemberUse = Call | MethodReference | Name;

const RETURNS_INSTANCE = /^(?:getBean|getSharedObject|unwrap|mock|spy)$/;
const MARKERS = new Set(['java.io.Serializable', 'java.lang.Cloneable', 'java.lang.Object']);

/** The supertypes that give a type of the project members that its sources do not show. */
export function librarySupertypesOf(project: Project, type: TypeDeclaration): string[] {
  return [...new Set(project.supertypesOf(type))].filter((name) => !MARKERS.has(name) && !project.types.has(name));
}

/** The library types whose members an expression has. Several wildcard imports make for several candidates. */
export function libraryTypesOf(project: Project, expression: Expression): string[] {
  const source = project.sourceOf(expression);
  const variable = source.variableOf(expression);
  const type = source.typeOf(expression);
  if (type !== undefined) {
    if (type.dimensions > 0) return [];
    const own = expression.text === 'this' ? source.enclosingType(expression) : project.findType(type.name, source);
    return own ? librarySupertypesOf(project, own) : meaningsOf(project.sourceOf(variable ?? source), type.name);
  }
  if (variable !== undefined) {
    const { initializer, node } = variable;
    const lambda = variable.kind === 'parameter' ? node.ancestor('lambda_expression') : undefined;
    if (lambda !== undefined) return parameterTypesOf(project, source.outline.expressionOf(lambda), variable.name);
    const isEarlier =
      initializer !== undefined && initializer.path === source.path && initializer.end <= expression.start;
    return isEarlier ? libraryTypesOf(project, initializer) : [];
  }
  const written = dottedName(expression);
  if (written !== undefined && /(^|\.)[A-Z]\w*[a-z]\w*$/.test(written)) return meaningsOf(source, written, expression);
  const passedOn = [
    ...inheritedMemberTypes(project, expression),
    ...(expression.kind === 'call' ? typeGivenTo(project, expression) : []),
  ];
  if (passedOn.length > 0) return passedOn;
  if (expression.kind !== 'call' && !(expression.kind === 'name' && source.language === 'kotlin')) return [];
  const count = expression.kind === 'call' ? expression.arguments.length : 0;
  return receiverTypesOf(project, expression).flatMap(
    (receiver) => callChangeOf(receiver, methodNameOf(expression), count)?.returns ?? [],
  );
}

function parameterTypesOf(project: Project, lambda: Expression, name: string): string[] {
  const shape = lambda.kind === 'lambda' ? lambdaShapeOf(project, lambda) : undefined;
  const type =
    lambda.kind === 'lambda' &&
    shape?.oldCount !== lambda.parameters.length &&
    shape?.parameters[lambda.parameters.indexOf(name)];
  if (!type) return [];
  const own = project.findType(type, lambda);
  return own ? librarySupertypesOf(project, own) : [type];
}

export function lambdaShapeOf(project: Project, lambda: Lambda): LambdaShape | undefined {
  return shapeOf(project, lambda, (call) => receiverTypesOf(project, call));
}

/** A generic base class names a field or getter, such as `baseMapper`, after the bound of its type argument. */
function inheritedMemberTypes(project: Project, use: Expression): string[] {
  if ((use.kind !== 'name' && use.kind !== 'call') || (use.receiver !== undefined && use.receiver.text !== 'this'))
    return [];
  const source = project.sourceOf(use);
  const held = source.enclosingType(use)?.superclass?.typeArguments ?? [];
  return held.flatMap((argument) => {
    const own = project.findType(source.resolveType(argument).name, source);
    const supertypes = own ? librarySupertypesOf(project, own) : [];
    const name = use.kind === 'call' ? use.name.replace(/^get/, '') : capitalise(use.name);
    return supertypes.filter((type) => simpleNameOf(type) === name);
  });
}

/** For the well-known generic methods that return their argument, or an instance of the class that they are given. */
function typeGivenTo(project: Project, { path, name, receiver, arguments: values }: Call): string[] {
  const [first] = values;
  const last = values.at(-1);
  if (last?.kind === 'class' && RETURNS_INSTANCE.test(name)) {
    return meaningsOf(project.sourceOf(last), last.type.name, last.type).filter((type) => !project.types.has(type));
  }
  const isStubbing = name === 'when' && receiver?.kind === 'call' && /^do[A-Z]/.test(receiver.name);
  const isVerifying = name === 'verify' && project.sourceOf({ path }).importsFrom('org.mockito');
  return first !== undefined && (isStubbing || isVerifying) ? libraryTypesOf(project, first) : [];
}

/** The library types that may hold the member. */
export function receiverTypesOf(project: Project, use: MemberUse): string[] {
  if (use.receiver !== undefined) return libraryTypesOf(project, use.receiver);
  const source = project.sourceOf(use);
  const statics = source.imports.filter(({ isStatic }) => isStatic || source.language === 'kotlin');
  const named = statics.filter(({ localName }) => localName === use.name).map(({ name }) => qualifierOf(name));
  if (named.length > 0) return named;
  return [
    ...typesAround(source, use).flatMap((type) => librarySupertypesOf(project, type)),
    ...statics.filter(({ isWildcard, name }) => isWildcard && /\.[A-Z]/.test(name)).map(({ name }) => name),
  ];
}

/** Whether the member is used on one of these library types, or on a subtype that inherits its changes. */
export function isMemberOf(project: Project, use: MemberUse, ...types: string[]): boolean {
  return receiverTypesOf(project, use)
    .flatMap(changedLineageOf)
    .some((type) => types.includes(type));
}

/** Kotlin reads a Java getter as a property. */
export function methodNameOf({ kind, name }: MemberUse): string {
  return kind === 'name' ? `get${capitalise(name)}` : name;
}
