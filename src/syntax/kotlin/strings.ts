import { elementOf, unescapeString } from '../elements.ts';
import type { Expression } from '../outline.ts';
import type { SyntaxNode } from '../syntax-node.ts';

/** A string, or a concatenation where it is a template. The grammar sees `${name}` but often not `$name`. */
export function readString(node: SyntaxNode, readExpression: (node: SyntaxNode) => Expression): Expression {
  const isRaw = node.type === 'multiline_string_literal';
  const quote = isRaw ? 3 : 1;
  const { text, path } = node;
  const parts: Expression[] = [];

  const addText = (from: number, to: number): void => {
    let start = node.start + from;
    const pieces = text.slice(from, to).split(isRaw ? /(\$[A-Za-z_]\w*)/ : /(?<!\\)(\$[A-Za-z_]\w*)/);
    for (const [index, piece] of pieces.entries()) {
      const element = { path, start, end: start + piece.length, text: piece, node };
      if (index % 2 === 1) {
        const nameSpan = { path, start: start + 1, end: element.end };
        parts.push({ ...element, kind: 'name', receiver: undefined, name: piece.slice(1), nameSpan });
      } else if (piece !== '') parts.push({ ...element, kind: 'string', value: isRaw ? piece : unescapeString(piece) });
      start = element.end;
    }
  };

  let offset = quote;
  for (const interpolation of node.childrenOf('interpolation')) {
    addText(offset, interpolation.start - node.start);
    parts.push(...interpolation.parts.map(readExpression));
    offset = interpolation.end - node.start;
  }
  addText(offset, text.length - quote);

  const values = parts.flatMap((part) => (part.kind === 'string' ? [part.value] : []));
  if (values.length < parts.length) return { ...elementOf(node), kind: 'concatenation', parts };
  return { ...elementOf(node), kind: 'string', value: values.join('') };
}
