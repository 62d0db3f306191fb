import { elementOf, oncePerNode } from '../elements.ts';
import type { TypeUse } from '../outline.ts';
import type { SyntaxNode } from '../syntax-node.ts';

const TYPES = new Set(['type_identifier', 'scoped_type_identifier', 'generic_type', 'array_type']);
const NOT_A_USE_WITHIN = new Set([...TYPES, 'type_parameter']);

export function typeUseAt(node: SyntaxNode): TypeUse | undefined {
  const parent = node.parent?.type ?? '';
  if (node.role === 'name' && parent.endsWith('annotation')) return readTypeUse(node);
  return TYPES.has(node.type) && !NOT_A_USE_WITHIN.has(parent) && node.text !== 'var' ? readTypeUse(node) : undefined;
}

export const readTypeUse: (node: SyntaxNode) => TypeUse = oncePerNode('typeUse', (node) => {
  const parts = node.parts.filter((part) => !part.type.endsWith('annotation') && part.type !== 'super');
  const inner = parts[0];
  if (inner !== undefined) {
    if (node.type === 'annotated_type' || node.type === 'wildcard')
      return { ...readTypeUse(inner), ...elementOf(node) };
    if (node.type === 'array_type') {
      const dimensions = node.field('dimensions')?.childrenOf('[').length ?? 1;
      return { ...readTypeUse(inner), ...elementOf(node), dimensions };
    }
    if (node.type === 'generic_type') {
      return { ...readTypeUse(inner), ...elementOf(node), typeArguments: readTypeArguments(node) };
    }
  }
  const name = node.type.startsWith('scoped_') ? parts.map((part) => readTypeUse(part).name).join('.') : node.text;
  return { ...elementOf(node), name, nameSpan: node, typeArguments: [], dimensions: 0 };
});

export function readTypeArguments(node: SyntaxNode): TypeUse[] {
  return node.child('type_arguments')?.parts.map(readTypeUse) ?? [];
}
