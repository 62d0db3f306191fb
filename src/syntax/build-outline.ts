import type { Annotation, Expression, Method, Outline, TypeDeclaration, TypeUse, Variable } from './outline.ts';
import type { ParsedTree } from './parser.ts';
import type { SyntaxNode } from './syntax-node.ts';

/** A declaration as its own node shows it; `buildOutline` adds what follows from its place in the tree. */
export type TypeHead = Omit<TypeDeclaration, 'owner' | 'qualifiedName' | 'binaryName' | 'fields' | 'methods'>;
export type MethodHead = Omit<Method, 'owner' | 'parameters'>;
export type VariableHead = Omit<Variable, 'owner'>;

/** What a language finds at a node, if anything. */
export interface LanguageReader {
  /** Nodes that hold no code, such as imports. */
  readonly skipped: readonly string[];
  typeAt(node: SyntaxNode): TypeHead | undefined;
  methodAt(node: SyntaxNode): MethodHead | undefined;
  variablesAt(node: SyntaxNode): readonly VariableHead[];
  annotationAt(node: SyntaxNode): Annotation | undefined;
  typeUseAt(node: SyntaxNode): TypeUse | undefined;
  expressionAt(node: SyntaxNode): Expression | undefined;
  expressionOf(node: SyntaxNode): Expression;
}

type Growing<Value> = { [Key in keyof Value]: Value[Key] extends readonly (infer Item)[] ? Item[] : Value[Key] };
type GrowingType = TypeDeclaration & Pick<Growing<TypeDeclaration>, 'fields' | 'methods'>;
type GrowingMethod = Method & Pick<Growing<Method>, 'parameters'>;

export function buildOutline(tree: ParsedTree, packageName: string, reader: LanguageReader): Outline {
  const outline: Growing<Outline> = {
    ...tree,
    types: [],
    methods: [],
    variables: [],
    annotations: [],
    typeUses: [],
    calls: [],
    creations: [],
    references: [],
    names: [],
    strings: [],
    classLiterals: [],
    assignments: [],
    expressionOf: (node) => reader.expressionOf(node),
  };

  const visit = (
    node: SyntaxNode,
    outerType: GrowingType | undefined,
    outerMethod: GrowingMethod | undefined,
  ): void => {
    let [owner, method] = [outerType, outerMethod];
    const typeHead = reader.typeAt(node);
    if (typeHead !== undefined) {
      const names = method === undefined ? namesOf(typeHead, owner, packageName) : NAMELESS;
      owner = { ...typeHead, ...names, owner, fields: [], methods: [] };
      method = undefined;
      outline.types.push(owner);
    }
    const methodHead = reader.methodAt(node);
    if (methodHead !== undefined) {
      method = { ...methodHead, owner, parameters: [] };
      outline.methods.push(method);
      if (outerMethod === undefined || typeHead !== undefined) owner?.methods.push(method);
    }
    for (const head of reader.variablesAt(node)) {
      const variable = { ...head, owner };
      outline.variables.push(variable);
      if (variable.kind === 'field') owner?.fields.push(variable);
      if (method !== undefined && isParameterOf(method, variable)) method.parameters.push(variable);
    }
    addIfPresent(outline.annotations, reader.annotationAt(node));
    addIfPresent(outline.typeUses, reader.typeUseAt(node));
    const expression = reader.expressionAt(node);
    if (expression !== undefined) addExpression(outline, expression);
    for (const child of node.children) {
      if (child.isNamed && !reader.skipped.includes(child.type)) visit(child, owner, method);
    }
  };

  visit(tree.root, undefined, undefined);
  return outline;
}

const NAMELESS = { qualifiedName: '', binaryName: '' };

function namesOf(type: TypeHead, owner: TypeDeclaration | undefined, packageName: string): typeof NAMELESS {
  if (type.kind === 'anonymous' || owner?.qualifiedName === '') return NAMELESS;
  if (owner !== undefined) {
    return { qualifiedName: `${owner.qualifiedName}.${type.name}`, binaryName: `${owner.binaryName}$${type.name}` };
  }
  const name = packageName === '' ? type.name : `${packageName}.${type.name}`;
  return { qualifiedName: name, binaryName: name };
}

function isParameterOf(method: Method, variable: Variable): boolean {
  return variable.kind !== 'local' && variable.node.parent?.parent === method.node;
}

function addIfPresent<Item>(list: Item[], item: Item | undefined): void {
  if (item !== undefined) list.push(item);
}

function addExpression(outline: Growing<Outline>, expression: Expression): void {
  if (expression.kind === 'name') outline.names.push(expression);
  else if (expression.kind === 'call') outline.calls.push(expression);
  else if (expression.kind === 'string') outline.strings.push(expression);
  else if (expression.kind === 'creation') outline.creations.push(expression);
  else if (expression.kind === 'reference') outline.references.push(expression);
  else if (expression.kind === 'class') outline.classLiterals.push(expression);
  else if (expression.kind === 'assignment') outline.assignments.push(expression);
}
