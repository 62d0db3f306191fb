import type { Token } from './tokens.ts';

const ENDS_OPERAND = new Set(['++', '--', '!!', '>', '?', '*.', '*']);
const CONTINUES_LINE = new Set(['.', '?.', '*.', '?:', '?', ':', '&&', '||', 'else', 'catch', 'finally']);

export function isSymbol(token: Token | undefined, ...texts: string[]): boolean {
  return token?.kind === 'symbol' && texts.includes(token.text);
}

export function isGroup(token: Token | undefined, opener: string): token is Token & { kind: 'group' } {
  return token?.kind === 'group' && token.text === opener;
}

/** The tokens of each statement in a block. The parameters of a closure, up to its arrow, are left out. */
export function splitStatements(tokens: readonly Token[]): Token[][] {
  const statements: Token[][] = [];
  let current: Token[] = [];
  for (const token of tokens) {
    const previous = current.at(-1);
    if (previous !== undefined && (isSymbol(token, ';') || (token.startsLine && !continues(previous, token)))) {
      statements.push(current);
      current = [];
    }
    if (isSymbol(token, '->')) current = [];
    else if (!isSymbol(token, ';')) current.push(token);
  }
  return current.length > 0 ? [...statements, current] : statements;
}

function continues(previous: Token, next: Token): boolean {
  if (previous.kind === 'symbol') return !ENDS_OPERAND.has(previous.text);
  return isGroup(next, '{') || (next.kind !== 'string' && CONTINUES_LINE.has(next.text));
}
