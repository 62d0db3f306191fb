import type { SourceFile } from '../../../project/source-file.ts';
import type { SyntaxNode } from '../../../syntax/syntax-node.ts';
import { type Edit, insert, replace } from '../../../text/edit.ts';
import { indentAt, indentBlock, indentUnit } from '../../../text/indentation.ts';
import { lineEnd, startsLine } from '../../../text/lines.ts';
import { spanOf } from '../../../text/text-file.ts';

const BLOCKS = ['block', 'lambda_literal', 'constructor_body'];

/** The statement that holds a node, as a direct child of the nearest block. None inside a lambda without one. */
export function statementAround(node: SyntaxNode): SyntaxNode | undefined {
  let statement = node;
  while (statement.parent !== undefined && !BLOCKS.includes(statement.parent.type)) {
    statement = statement.parent;
    if (statement.type === 'lambda_expression' || statement.type.endsWith('_body')) return undefined;
  }
  return statement.parent && statement;
}

/** Whether nothing uses the value of an expression. */
export function isDiscarded(node: SyntaxNode): boolean {
  const holder = node.parent?.type ?? '';
  return holder !== 'return_statement' && /^(?:block|lambda_\w+|if_expression|when_entry|\w+_statement)$/.test(holder);
}

export function statementsOf(block: SyntaxNode): SyntaxNode[] {
  return block.parts.filter(({ type }) => type !== 'lambda_parameters');
}

// In the functions below, `code` is one or more lines with a tab for each level.

export function insertBefore(source: SourceFile, statement: SyntaxNode, code: string): Edit {
  if (!startsLine(source.text, statement.start))
    return insert(source, statement.start, inline(source, code) + separatorIn(source));
  const indent = indentAt(source.text, statement.start);
  return insert(source, statement.start, `${layOut(source, code, indent).trimStart()}\n${indent}`);
}

export function prependTo(source: SourceFile, block: SyntaxNode, code: string): Edit {
  const [first] = statementsOf(block);
  if (first === undefined) return appendTo(source, block, code);
  if (!startsLine(source.text, first.start))
    return insert(source, first.start, inline(source, code) + separatorIn(source));
  const opening = block.child('->') ?? block;
  const comment = block.children.find((child) => child.isComment && child.start > opening.start);
  const lead = comment && comment.start < first.start && startsLine(source.text, comment.start) ? comment : first;
  return insertBefore(source, lead, code);
}

export function appendTo(source: SourceFile, block: SyntaxNode, code: string): Edit {
  const { text } = source;
  const brace = block.end - 1;
  const last = statementsOf(block).at(-1);
  const outer = indentAt(text, startsLine(text, brace) ? brace : block.start);
  const indent = last && startsLine(text, last.start) ? indentAt(text, last.start) : outer + indentUnit(text);
  const end = block.start + block.text.slice(0, -1).trimEnd().length;
  if (startsLine(text, brace)) return insert(source, lineEnd(text, end), `\n${layOut(source, code, indent)}`);
  if (last === undefined) return replace(spanOf(source, end, brace), `\n${layOut(source, code, indent)}\n${outer}`);
  return insert(source, end, separatorIn(source) + inline(source, code));
}

export function layOut(source: SourceFile, code: string, indent: string): string {
  return indentBlock(code, indent, indentUnit(source.text));
}

// For a block that is written on one line, where a comment would swallow the rest.
function inline(source: SourceFile, code: string): string {
  const lines = code.split('\n').map((line) => line.trim());
  return lines.filter((line) => line !== '' && !line.startsWith('//')).join(separatorIn(source));
}

/** What goes between two statements on one line. */
export function separatorIn({ language }: SourceFile): string {
  return language === 'kotlin' ? '; ' : ' ';
}
