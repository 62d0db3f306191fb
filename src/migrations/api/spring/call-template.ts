import type { Plan } from '../../../engine/rule.ts';
import type { SourceFile } from '../../../project/source-file.ts';
import { qualifierOf } from '../../../syntax/names.ts';
import type { Call, Creation } from '../../../syntax/outline.ts';
import { type Edit, replace } from '../../../text/edit.ts';
import { type Range, spanOf } from '../../../text/text-file.ts';

/** Lambdas, arrays and class literals. */
const JAVA_ONLY = /->|\[0\]|\.class/;

/**
 * The edits that give a call the shape of a template (see the schema of `renamed-methods.json`). Only the text
 * around the receiver and the arguments is touched, so other rules' edits inside them, and their layout, survive.
 */
export function templateEdits(plan: Plan, source: SourceFile, call: Call | Creation, template: string): Edit[] {
  if (source.language === 'kotlin' && JAVA_ONLY.test(template)) return [];
  const shape = call.kind === 'call' && !call.receiver ? withoutReceiver(plan, source, call, template) : template;
  const filled = withImports(plan, source, source.language === 'kotlin' ? inKotlin(call, shape) : shape);

  const edits: Edit[] = [];
  let start = call.start;
  const pieces = filled.split(/\$([\d*])/);
  for (let index = 0; index < pieces.length; index += 2) {
    const kept = keptPart(call, pieces[index + 1]);
    edits.push(...gapEdit(source, { start, end: kept.start }, pieces[index] ?? ''));
    start = kept.end;
  }
  return edits;
}

/** Fills each `{a.B}` with the name that the file can use for that type. */
export function withImports(plan: Plan, source: SourceFile, template: string): string {
  return template.replace(/\{([\w.]+)\}/g, (_, type: string) => plan.importType(source, type));
}

function inKotlin(call: Call | Creation, template: string): string {
  const isSafeCall = call.kind === 'call' && call.text.slice(0, call.nameSpan.start - call.start).endsWith('?.');
  return template.replaceAll('new ', '').replaceAll(').', isSafeCall ? ')?.' : ').');
}

function withoutReceiver(plan: Plan, source: SourceFile, call: Call, template: string): string {
  const imported = source.imports.find(({ localName }) => localName === call.name);
  return template.replace(/^\$0\.(\w+)/, (_, name: string) =>
    imported === undefined ? name : plan.importStatic(source, qualifierOf(imported.name), name),
  );
}

function keptPart(call: Call | Creation, place: string | undefined): Range {
  if (place === undefined) return { start: call.end, end: call.end };
  if (place === '*') return { start: call.argumentsSpan.start + 1, end: call.argumentsSpan.end - 1 };
  const part = place === '0' && call.kind === 'call' ? call.receiver : call.arguments[Number(place) - 1];
  if (part === undefined) throw new Error(`The template names $${place}, which \`${call.text}\` lacks`);
  let { node } = part;
  while (node.parent?.type === 'parenthesized_expression') node = node.parent;
  return node;
}

/** Keeps the line break before a chained call, and after a comma or an opening parenthesis. */
function gapEdit(source: SourceFile, gap: Range, text: string): Edit[] {
  const written = source.text.slice(gap.start, gap.end);
  if (written.replace(/\s/g, '') === text.replace(/\s/g, '')) return [];
  const leading = (text.startsWith('.') && /^\s*(\?|!!)?/.exec(written)?.[0]) || '';
  const trailing = /\r?\n[ \t]*$/.exec(written)?.[0];
  const body = trailing === undefined || text === '' ? text : text.trimEnd() + trailing;
  return [replace(spanOf(source, gap.start, gap.end), leading + body)];
}
