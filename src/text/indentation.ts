import { lineStart } from './lines.ts';

/** The white space that starts the line holding `offset`. */
export function indentAt(text: string, offset: number): string {
  const leading = /[ \t]*/y;
  leading.lastIndex = lineStart(text, offset);
  return leading.exec(text)?.[0] ?? '';
}

/** One level of the file's indentation: its most common step from one line to the next. */
export function indentUnit(text: string, fallback = '    '): string {
  const steps = new Map<string, number>();
  let previous = '';
  // Lines that start with `*` or `.` are comment bodies and continuations, which follow other conventions.
  for (const [, indent = ''] of text.matchAll(/^([ \t]*)[^\s*.]/gm)) {
    if (indent.length > previous.length && indent.startsWith(previous)) {
      const step = indent.includes('\t') ? '\t' : indent.slice(previous.length);
      steps.set(step, (steps.get(step) ?? 0) + 1);
    }
    previous = indent;
  }
  const ranked = [...steps].sort(([a, timesA], [b, timesB]) => timesB - timesA || a.length - b.length);
  return ranked[0]?.[0] ?? fallback;
}

/** Lays out a block written with one tab a level: each line gets `base`, and each leading tab becomes `unit`. */
export function indentBlock(block: string, base: string, unit: string): string {
  return block.replace(/^\t*(?=[^\r\n])/gm, (tabs) => base + unit.repeat(tabs.length));
}

/** Moves every line but the first from one indentation to another, for text that is cut and pasted. */
export function reindent(text: string, from: string, to: string): string {
  return text.replace(/\n([ \t]*)(?=[^\r\n])/g, (line, indent: string) =>
    indent.startsWith(from) ? `\n${to}${indent.slice(from.length)}` : line,
  );
}
