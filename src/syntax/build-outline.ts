import { lazy } from '../tables/table.ts';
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

type Declarations = Pick<Outline, 'types' | 'methods' | 'variables' | 'annotations'>;
type Code = Omit<Outline, keyof Declarations | keyof ParsedTree | 'expressionOf'>;

export function buildOutline(tree: ParsedTree, packageName: string, reader: LanguageReader): Outline {
  // Many rules look only at declarations, so the code inside them is read on first use.
  const code = lazy(() => readCode(tree.root, reader));
  return {
    ...tree,
    ...readDeclarations(tree.root, packageName, reader),
    get typeUses() {
      return code().typeUses;
    },
    get calls() {
      return code().calls;
    },
    get creations() {
      return code().creations;
    },
    get references() {
      return code().references;
    },
    get names() {
      return code().names;
    },
    get strings() {
      return code().strings;
    },
    get classLiterals() {
      return code().classLiterals;
    },
    get assignments() {
      return code().assignments;
    },
    expressionOf: (node) => reader.expressionOf(node),
  };
}

function readDeclarations(root: SyntaxNode, packageName: string, reader: LanguageReader): Declarations {
  const outline: Growing<Declarations> = { types: [], methods: [], variables: [], annotations: [] };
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
    for (const child of node.children) {
      if (child.isNamed && !reader.skipped.includes(child.type)) visit(child, owner, method);
    }
  };

  visit(root, undefined, undefined);
  return outline;
}

function readCode(root: SyntaxNode, reader: LanguageReader): Code {
  const code: Growing<Code> = {
    typeUses: [],
    calls: [],
    creations: [],
    references: [],
    names: [],
    strings: [],
    classLiterals: [],
    assignments: [],
  };
  const visit = (node: SyntaxNode): void => {
    addIfPresent(code.typeUses, reader.typeUseAt(node));
    const expression = reader.expressionAt(node);
    if (expression !== undefined) addExpression(code, expression);
    for (const child of node.children) if (child.isNamed && !reader.skipped.includes(child.type)) visit(child);
  };
  visit(root);
  return code;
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

function addExpression(code: Growing<Code>, expression: Expression): void {
  if (expression.kind === 'name') code.names.push(expression);
  else if (expression.kind === 'call') code.calls.push(expression);
  else if (expression.kind === 'string') code.strings.push(expression);
  else if (expression.kind === 'creation') code.creations.push(expression);
  else if (expression.kind === 'reference') code.references.push(expression);
  else if (expression.kind === 'class') code.classLiterals.push(expression);
  else if (expression.kind === 'assignment') code.assignments.push(expression);
}
