import { lineAt, lineBreakOf, lineEnd, removalRange } from './lines.ts';
import type { Span, TextFile } from './text-file.ts';

/** New text for a span. Write line breaks as `\n`: they become the file's own. */
export interface Edit extends Span {
  readonly text: string;
}

export function replace({ path, start, end }: Span, text: string): Edit {
  return { path, start, end, text };
}

export function insert(file: { readonly path: string }, offset: number, text: string): Edit {
  return { path: file.path, start: offset, end: offset, text };
}

/** Deletes a span, along with its lines when nothing else is on them. */
export function remove(file: { readonly path: string; readonly text: string }, span: Span): Edit {
  return { path: file.path, ...removalRange(file.text, span), text: '' };
}

/** Deletes spans as `remove` does, but neighbours as one, so that the blank lines around them do not pile up. */
export function removeAll(file: { readonly path: string; readonly text: string }, spans: readonly Span[]): Edit[] {
  const runs: Span[] = [];
  for (const span of spans.toSorted((a, b) => a.start - b.start)) {
    const last = runs.at(-1);
    if (last === undefined || file.text.slice(last.end, span.start).trim() !== '') runs.push(span);
    else runs[runs.length - 1] = { path: file.path, start: last.start, end: Math.max(last.end, span.end) };
  }
  return runs.map((run) => {
    const edit = remove(file, run);
    const blankAbove = /\n([ \t]*\r?\n)$/.exec(file.text.slice(Math.max(edit.start - 80, 0), edit.start))?.[1];
    const below = file.text.slice(edit.end, lineEnd(file.text, edit.end)).trim();
    if (blankAbove !== undefined) return below === '}' ? { ...edit, start: edit.start - blankAbove.length } : edit;
    // The run held the only blank line between two groups.
    const separated = /\n[ \t]*\r?\n/.test(file.text.slice(run.start, run.end)) && below !== '' && below !== '}';
    return separated && !/\{\s*$/.test(file.text.slice(Math.max(edit.start - 80, 0), edit.start))
      ? { ...edit, text: '\n' }
      : edit;
  });
}

/**
 * Sorts one file's edits and gives them its line ends. Equal edits count once, deletions may overlap, and
 * insertions at one offset keep their order. Any other overlap is a fault in the caller and throws.
 */
export function settleEdits(file: TextFile, edits: readonly Edit[]): Edit[] {
  const lineBreak = lineBreakOf(file.text);
  const distinct = new Map(edits.map((edit) => [`${edit.start}:${edit.end}:${edit.text}`, edit]));
  const settled: Edit[] = [];
  for (const edit of [...distinct.values()].sort((a, b) => a.start - b.start || a.end - b.end)) {
    const last = settled.at(-1);
    if (last === undefined || last.end <= edit.start) {
      settled.push(replace(edit, edit.text.replace(/\r?\n/g, lineBreak)));
    } else if (last.text === '' && edit.text === '') {
      settled[settled.length - 1] = { ...last, end: Math.max(last.end, edit.end) };
    } else {
      throw new Error(`Two edits overlap at ${file.path}:${lineAt(file.text, edit.start)}`);
    }
  }
  return settled;
}

export function applyEdits(file: TextFile, edits: readonly Edit[]): TextFile {
  let text = '';
  let copied = 0;
  for (const edit of settleEdits(file, edits)) {
    text += file.text.slice(copied, edit.start) + edit.text;
    copied = edit.end;
  }
  text += file.text.slice(copied);
  return text === file.text ? file : { ...file, text };
}

/** Where `offset` lies after settled edits. An offset inside replaced text moves to the start of the new text. */
export function mapOffset(offset: number, settled: readonly Edit[]): number {
  let shift = 0;
  for (const edit of settled) {
    if (edit.end > offset) return Math.min(offset, edit.start) + shift;
    shift += edit.text.length - (edit.end - edit.start);
  }
  return offset + shift;
}
