/** One call, or the calls of one rule, with the comments around it. Its code may span lines. */
export interface Line {
  readonly code: string;
  readonly above: readonly string[];
  readonly beside: readonly string[];
}

export function plainLine(code: string, beside: readonly string[] = []): Line {
  return { code, above: [], beside };
}

/** Puts calls on one line, with the comments of them all. */
export function joinCalls(lines: readonly Line[]): Line {
  return {
    code: lines.map(({ code }) => code).join('.'),
    above: lines.flatMap(({ above }) => above),
    beside: [...new Set(lines.flatMap(({ beside }) => beside))],
  };
}

/** Moves the comments beside a line above it, so that more code can follow. */
export function leaveOpen({ code, above, beside }: Line): Line {
  return { code, above: [...above, ...beside.filter(isMeaningful)], beside: [] };
}

/** The head, then each line on its own at that indentation, behind `prefix`. */
export function stack(head: Line, lines: readonly Line[], indent: string, prefix: string): string {
  const printed = lines.flatMap((line) => [...line.above, withComments(prefix + line.code, line.beside)]);
  return [withComments(head.code, head.beside), ...printed].join(`\n${indent}`);
}

function withComments(code: string, comments: readonly string[]): string {
  return [code, ...(comments.some(isMeaningful) ? comments.filter(isMeaningful) : comments)].join(' ');
}

// An empty comment only keeps a formatter from joining lines.
function isMeaningful(comment: string): boolean {
  return comment !== '//';
}
