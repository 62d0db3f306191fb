import { type Edit, insert, remove } from '../../text/edit.ts';
import { indentAt, indentBlock, indentUnit, reindent } from '../../text/indentation.ts';
import { endsLine, lineEnd, lineStart, startsLine } from '../../text/lines.ts';
import { type Span, spanOf } from '../../text/text-file.ts';
import type { Block, Script, Statement } from './script.ts';

// Code given to these functions is written with one tab a level, and takes on the script's own indentation.

/** A string literal in the quotes that the script mostly uses. */
export function quoted(script: Script, text: string): string {
  const count = (quote: string): number => script.file.text.split(quote).length;
  return quoteWith(script.dialect === 'groovy' && count("'") >= count('"') ? "'" : '"', text);
}

export function quoteWith(quote: string, text: string): string {
  return quote + text.replace(quote === "'" ? /['\\]/g : /["\\$]/g, '\\$&') + quote;
}

/** `name argument` in Groovy, `name(argument)` in Kotlin. */
export function command(script: Script, name: string, argument: string): string {
  return script.dialect === 'groovy' ? `${name} ${argument}` : `${name}(${argument})`;
}

export function nested(header: string, code: string): string {
  return `${header} {\n${code.replace(/^(?=.)/gm, '\t')}\n}`;
}

/** `code` for the place of something that starts at `offset`. */
export function laidOut({ file }: Script, offset: number, code: string): string {
  return indentBlock(code, indentAt(file.text, offset), indentUnit(file.text)).trimStart();
}

/** The text of a statement as these functions take it, for moving it elsewhere. */
export function asCode({ file }: Script, { start, end }: Span): string {
  const unit = indentUnit(file.text);
  const text = reindent(file.text.slice(start, end).replaceAll('\r\n', '\n'), indentAt(file.text, start), '');
  return text.replace(new RegExp(`^(?:${unit})+`, 'gm'), (indent) => '\t'.repeat(indent.length / unit.length));
}

/** A paragraph gets a blank line before it. */
export function insertAfter(
  script: Script,
  statement: Span,
  code: string,
  isParagraph: boolean = code.includes('\n'),
): Edit {
  const { file } = script;
  if (!startsLine(file.text, statement.start)) return insert(file, statement.end, `; ${oneLine(code)}`);
  const end = endOfLineComment(file.text, statement.end) ?? statement.end;
  const gap = isParagraph ? '\n\n' : '\n';
  return insert(file, end, gap + indentAt(file.text, statement.start) + laidOut(script, statement.start, code));
}

export function insertBefore(script: Script, statement: Span, code: string): Edit {
  const { file } = script;
  const gap = startsLine(file.text, statement.start) ? `\n${indentAt(file.text, statement.start)}` : '; ';
  return insert(file, statement.start, laidOut(script, statement.start, code) + gap);
}

/** Adds code at the end of a block, or of the script for its root. */
export function append(script: Script, block: Block, code: string): Edit {
  const { file } = script;
  const unit = indentUnit(file.text);
  if (block === script.root) {
    const end = file.text.trimEnd().length;
    const lineBreak = end === 0 && file.text === '' ? '\n' : '';
    return insert(file, end, (end === 0 ? '' : '\n\n') + indentBlock(code, '', unit) + lineBreak);
  }
  const last = block.statements.at(-1);
  if (last !== undefined) return insertAfter(script, last, code);
  const outer = indentAt(file.text, block.start);
  const lines = indentBlock(code, outer + unit, unit);
  const closing = block.end - 1;
  if (startsLine(file.text, closing)) return insert(file, lineStart(file.text, closing), `${lines}\n`);
  return insert(file, closing, `\n${lines}\n${outer}`);
}

/** Deletes a statement, with the comment that ends its line. */
export function removeStatement({ file }: Script, statement: Span): Edit {
  const semicolon = /^[ \t]*;/.exec(file.text.slice(statement.end, lineEnd(file.text, statement.end)));
  const end = statement.end + (semicolon?.[0].length ?? 0);
  const comment = startsLine(file.text, statement.start) ? endOfLineComment(file.text, end) : undefined;
  return remove(file, spanOf(file, statement.start, comment ?? end));
}

/** Deletes statements, and the blocks that this leaves empty. */
export function removeWithEmptyBlocks(script: Script, statements: readonly Statement[]): Edit[] {
  const doomed = new Set(statements);
  for (const { parent } of doomed) {
    const blocks = parent?.calls.flatMap(({ block }) => block ?? []) ?? [];
    const isEmptied = blocks.length === 1 && blocks[0]?.statements.every((statement) => doomed.has(statement));
    if (parent !== undefined && isEmptied) doomed.add(parent);
  }
  return [...doomed]
    .filter(({ parent }) => parent === undefined || !doomed.has(parent))
    .map((statement) => removeStatement(script, statement));
}

/** The end of the line, when nothing but a comment follows `offset` on it. */
function endOfLineComment(text: string, offset: number): number | undefined {
  const end = lineEnd(text, offset);
  return endsLine(text, offset) || /^\s*;?\s*(?:\/\/.*)?$/.test(text.slice(offset, end)) ? end : undefined;
}

function oneLine(code: string): string {
  return code
    .replace(/^\s*\/\/.*\n/gm, '')
    .replace(/(?<=\{)\n\s*|\n\s*(?=\})/g, ' ')
    .replace(/\n\s*/g, '; ');
}
