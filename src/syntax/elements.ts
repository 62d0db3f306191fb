import type { Span } from '../text/text-file.ts';
import type { Element } from './outline.ts';
import type { SyntaxNode } from './syntax-node.ts';

// What the Java and the Kotlin reader share.

export function elementOf(node: SyntaxNode): Element {
  return { path: node.path, start: node.start, end: node.end, text: node.text, node };
}

export function spanBetween(first: Span, last: Span): Span {
  return { path: first.path, start: first.start, end: last.end };
}

export function emptySpanAfter({ path, end }: Span): Span {
  return { path, start: end, end };
}

/** Makes `read` run once for each node, keeping its result in one of the node's slots. */
export function oncePerNode<Value extends object>(
  slot: 'expression' | 'typeUse' | 'annotation',
  read: (node: SyntaxNode) => Value,
): (node: SyntaxNode) => Value {
  return (node) => (node[slot] ??= read(node)) as Value;
}

/** The nodes of one type below `body` that no node of a `boundary` type hides. */
export function findWithin(body: SyntaxNode, type: string, boundaries: readonly string[]): SyntaxNode[] {
  return body.children.flatMap((child) => {
    if (child.type === type) return [child];
    return boundaries.includes(child.type) ? [] : findWithin(child, type, boundaries);
  });
}

/** The operands of `a + b + c`, which the grammars nest to the left. */
export function operandsOfSum(sum: SyntaxNode): SyntaxNode[] {
  const operands: SyntaxNode[] = [];
  let rest: SyntaxNode | undefined = sum;
  while (rest !== undefined && isSum(rest)) {
    operands.push(...rest.parts.slice(1));
    rest = rest.parts[0];
  }
  return [...(rest ? [rest] : []), ...operands.reverse()];
}

export function isSum(node: SyntaxNode): boolean {
  return node.type === 'binary_expression' && node.field('operator')?.type === '+';
}

const ESCAPES: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', s: ' ', t: '\t', '\n': '' };

export function unescapeString(written: string): string {
  return written.replace(
    /\\(?:u+([\da-fA-F]{4})|([0-3]?[0-7]{1,2})|([^]))/g,
    (_, hex?: string, octal?: string, other: string = '') => {
      if (hex !== undefined) return String.fromCharCode(Number.parseInt(hex, 16));
      if (octal !== undefined) return String.fromCharCode(Number.parseInt(octal, 8));
      return ESCAPES[other] ?? other;
    },
  );
}
