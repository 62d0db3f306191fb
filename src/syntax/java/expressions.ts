import {
  elementOf,
  emptySpanAfter,
  findWithin,
  isSum,
  oncePerNode,
  operandsOfSum,
  unescapeString,
} from '../elements.ts';
import type { Annotation, Call, Expression } from '../outline.ts';
import type { SyntaxNode } from '../syntax-node.ts';
import { readTypeArguments, readTypeUse } from './type-uses.ts';

const LISTED = new Set([
  'string_literal',
  'field_access',
  'method_invocation',
  'explicit_constructor_invocation',
  'object_creation_expression',
  'method_reference',
  'class_literal',
  'assignment_expression',
]);
const DECLARING_ROLES = new Set(['name', 'field', 'key', 'parameters']);
const DECLARING_PARENTS = new Set([
  'scoped_identifier',
  'package_declaration',
  'inferred_parameters',
  'labeled_statement',
  'break_statement',
  'continue_statement',
  'type_pattern',
]);

export function expressionAt(node: SyntaxNode): Expression | undefined {
  return LISTED.has(node.type) || isNameInCode(node) ? readExpression(node) : undefined;
}

function isNameInCode({ type, role = '', parent, start }: SyntaxNode): boolean {
  if (type !== 'identifier' || parent === undefined) return false;
  if (parent.type === 'method_reference') return parent.start === start;
  return !DECLARING_ROLES.has(role) && !DECLARING_PARENTS.has(parent.type);
}

export const readExpression: (node: SyntaxNode) => Expression = oncePerNode('expression', (node) => {
  const element = elementOf(node);
  const field = (role: string): SyntaxNode => node.field(role) ?? node.children.at(-1) ?? node;
  const [first] = node.parts;
  switch (node.type) {
    case 'string_literal':
      return { ...element, kind: 'string', value: stringValue(node.text) };
    case 'identifier':
    case 'type_identifier':
    case 'this':
    case 'super':
      return { ...element, kind: 'name', receiver: undefined, name: node.text, nameSpan: node };
    case 'field_access':
      return {
        ...element,
        kind: 'name',
        receiver: optionalExpression(first),
        name: field('field').text,
        nameSpan: field('field'),
      };
    case 'method_invocation':
      return readCall(node, field('name'));
    case 'explicit_constructor_invocation':
      return readCall(node, field('constructor'));
    case 'object_creation_expression':
      return {
        ...element,
        kind: 'creation',
        type: readTypeUse(field('type')),
        ...readArguments(node),
        body: node.child('class_body'),
      };
    case 'class_literal':
      return { ...element, kind: 'class', type: readTypeUse(first ?? node) };
    case 'method_reference': {
      const name = node.children.at(-1) ?? node;
      return { ...element, kind: 'reference', receiver: optionalExpression(first), name: name.text, nameSpan: name };
    }
    case 'lambda_expression': {
      const body = field('body');
      const returned = body.type === 'block' ? returnedFrom(body) : [readExpression(body)];
      return { ...element, kind: 'lambda', parameters: lambdaParameters(node).map(({ text }) => text), body, returned };
    }
    case 'cast_expression':
      return { ...element, kind: 'cast', type: readTypeUse(field('type')), value: readExpression(field('value')) };
    case 'assignment_expression':
      return {
        ...element,
        kind: 'assignment',
        target: readExpression(field('left')),
        value: readExpression(field('right')),
      };
    case 'array_initializer':
    case 'element_value_array_initializer':
      return { ...element, kind: 'array', parts: node.parts.map(readExpression) };
    case 'array_creation_expression':
      return { ...element, kind: 'array', parts: node.field('value')?.parts.map(readExpression) ?? [] };
    case 'ternary_expression':
      return { ...element, kind: 'choice', parts: node.parts.slice(1).map(readExpression) };
    case 'annotation':
    case 'marker_annotation':
      return { ...readAnnotation(node), kind: 'annotation' };
  }
  if (node.type === 'parenthesized_expression' && first !== undefined) return readExpression(first);
  if (isSum(node)) return { ...element, kind: 'concatenation', parts: operandsOfSum(node).map(readExpression) };
  return { ...element, kind: /_literal$|^true$|^false$/.test(node.type) ? 'literal' : 'other' };
});

export function optionalExpression(node: SyntaxNode | undefined): Expression | undefined {
  return node && readExpression(node);
}

export const readAnnotation: (node: SyntaxNode) => Annotation = oncePerNode('annotation', (node) => {
  const attributes = new Map<string, Expression>();
  for (const argument of node.field('arguments')?.parts ?? []) {
    const isPair = argument.type === 'element_value_pair';
    const value = isPair ? argument.field('value') : argument;
    if (value !== undefined) attributes.set(argument.field('key')?.text ?? 'value', readExpression(value));
  }
  return { ...elementOf(node), type: readTypeUse(node.field('name') ?? node), attributes };
});

export function returnedFrom(body: SyntaxNode): Expression[] {
  const statements = findWithin(body, 'return_statement', ['lambda_expression', 'class_body']);
  return statements.flatMap((statement) => statement.parts.map(readExpression));
}

export function lambdaParameters(lambda: SyntaxNode): SyntaxNode[] {
  const parameters = lambda.field('parameters');
  if (parameters?.type === 'identifier') return [parameters];
  return parameters?.parts.map((parameter) => parameter.field('name') ?? parameter) ?? [];
}

function readCall(node: SyntaxNode, name: SyntaxNode): Call {
  return {
    ...elementOf(node),
    kind: 'call',
    receiver: optionalExpression(node.field('object')),
    name: name.text,
    nameSpan: name,
    typeArguments: readTypeArguments(node),
    ...readArguments(node),
  };
}

function readArguments(node: SyntaxNode): Pick<Call, 'arguments' | 'argumentsSpan'> {
  const list = node.field('arguments');
  return { arguments: list?.parts.map(readExpression) ?? [], argumentsSpan: list ?? emptySpanAfter(node) };
}

function stringValue(literal: string): string {
  if (!literal.startsWith('"""')) return unescapeString(literal.slice(1, -1));
  const lines = literal.slice(3, -3).split(/\r?\n/).slice(1);
  const significant = lines.filter((line, index) => line.trim() !== '' || index === lines.length - 1);
  const margin = Math.min(...significant.map((line) => line.length - line.trimStart().length));
  return unescapeString(lines.map((line) => line.slice(margin).trimEnd()).join('\n'));
}
