/** `root.a.b()['c']` in SpEL or a template: a start, and the members read from it in turn. */
export interface Chain {
  /** With its sign: `user`, `#user`, `@users`, or `T(a.b.C)`. */
  readonly root: string;
  /** Where it is in the text. */
  readonly offset: number;
  readonly steps: readonly Step[];
}

/** An index, or a selection from a collection, is a step without a name. */
export interface Step {
  readonly name: string | undefined;
  readonly isCall: boolean;
}

const ROOT = /'[^']*'|"[^"]*"|(?<![\w$.#@?])(T\([\w.$]+\)|[#@]?[A-Za-z_$][\w$]*)/g;
const STEP = /\s*(?:\??\.\s*([A-Za-z_$][\w$]*)|\[\s*'(\w+)'\s*\]|(?:\??\.[?!^$])?(?=\[))/y;
const OPERATOR = /^(?:and|or|not|eq|ne|lt|le|gt|ge|div|mod|true|false|null|new|instanceof|matches|between|as)$/;

/** Every chain in an expression, those in arguments and indexes included. It reads any text without failing. */
export function chainsIn(expression: string): Chain[] {
  return [...expression.matchAll(ROOT)].flatMap(({ 0: whole, 1: root, index }) =>
    root === undefined || OPERATOR.test(root)
      ? []
      : [{ root, offset: index, steps: stepsFrom(expression, afterBrackets(expression, index + whole.length, '(')) }],
  );
}

function stepsFrom(expression: string, start: number): Step[] {
  const steps: Step[] = [];
  for (let offset = start; ; ) {
    STEP.lastIndex = offset;
    const match = STEP.exec(expression);
    if (match === null) return steps;
    const name = match[1] ?? match[2];
    const end = STEP.lastIndex;
    offset = afterBrackets(expression, end, name === undefined ? '[' : '(');
    steps.push({ name, isCall: name !== undefined && offset > end });
  }
}

function afterBrackets(text: string, start: number, opening: '(' | '['): number {
  if (text[start] !== opening) return start;
  let depth = 0;
  for (let offset = start; offset < text.length; offset++) {
    if (text[offset] === '(' || text[offset] === '[') depth++;
    else if ((text[offset] === ')' || text[offset] === ']') && --depth === 0) return offset + 1;
  }
  return text.length;
}
