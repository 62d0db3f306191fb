import { type Range, type Span, spanOf, type TextFile } from '../../text/text-file.ts';
import type { Argument, Assignment, Block, Call, Chain, Expression, Statement, StringPart } from './script.ts';
import { isGroup, isSymbol, splitStatements } from './split.ts';
import type { Token } from './tokens.ts';

type Mutable<Node> = { -readonly [Key in keyof Node]: Node[Key] };

/** Where a statement or an expression stands. */
interface Context {
  readonly scope: readonly Call[];
  readonly parent: Statement | undefined;
}

/** What the parsers of one script share. */
export interface Collected {
  readonly file: TextFile;
  readonly statements: Statement[];
  readonly references: Chain[];
}

const WORD_OPERATORS = new Set(['as', 'in', 'instanceof', 'to']);

export function parseBlock(collected: Collected, group: Range & Pick<Token, 'children'>, context: Context): Block {
  const statements = splitStatements(group.children).map((tokens) => new Parser(collected, tokens).statement(context));
  return { ...spanOf(collected.file, group.start, group.end), statements };
}

/** Reads one run of tokens. It never fails: what it does not understand becomes `other`, with its blocks kept. */
class Parser {
  readonly #collected: Collected;
  readonly #tokens: readonly Token[];
  #at = 0;

  constructor(collected: Collected, tokens: readonly Token[]) {
    this.#collected = collected;
    this.#tokens = tokens;
  }

  statement(context: Context): Statement {
    const statement: Mutable<Statement> = {
      ...this.#span(0, this.#tokens.length),
      ...context,
      calls: [],
      assignment: undefined,
    };
    this.#collected.statements.push(statement);
    const inner = { scope: context.scope, parent: statement };
    const split = this.#tokens.findIndex((token, index) => index > 0 && assignmentOperator(token) !== undefined);
    const operator = assignmentOperator(this.#tokens[split]);
    if (operator === undefined) {
      statement.calls = this.#commands(inner);
      return statement;
    }
    const declared = operator === '<<' ? undefined : declaredName(this.#tokens.slice(0, split));
    statement.calls = this.#over(declared ? [declared] : this.#tokens.slice(0, split)).#commands(inner);
    this.#at = split + 1;
    const value = this.#rest({ ...inner, scope: [...inner.scope, ...statement.calls] });
    statement.assignment = { operator, declares: declared !== undefined, value };
    return statement;
  }

  /** Calls whose arguments need no parentheses, one after another: `id 'x' version '1'`. */
  #commands(context: Context): Call[] {
    const calls: Mutable<Call>[] = [];
    while (this.#next?.kind === 'word' || (calls.length === 0 && this.#next?.kind === 'string')) {
      calls.push(...this.#calls({ ...context, scope: [...context.scope, ...calls] }));
      const last = calls.at(-1);
      if (last === undefined || last.end > last.nameSpan.end || this.#peek(0)?.kind === 'symbol') continue;
      if (this.#next === undefined) break;
      last.arguments = this.#arguments({ ...context, scope: [...context.scope, ...calls] }, ':');
      last.end = last.arguments.at(-1)?.end ?? last.end;
    }
    if (this.#next !== undefined) this.#rest({ ...context, scope: [...context.scope, ...calls] });
    return calls;
  }

  /** Calls joined by dots. */
  #calls(context: Context): Mutable<Call>[] {
    const calls: Mutable<Call>[] = [];
    for (;;) {
      calls.push(this.#call({ ...context, scope: [...context.scope, ...calls] }));
      if (isSymbol(this.#next, '!!')) this.#at++;
      if (isGroup(this.#next, '[')) continue;
      const follows = this.#peek(1)?.kind === 'word' || this.#peek(1)?.kind === 'string';
      if (!follows || !isSymbol(this.#next, '.', '?.', '*.', '::')) return calls;
      this.#at++;
    }
  }

  #call(context: Context): Mutable<Call> {
    const first = this.#at;
    const head = this.#tokens[this.#at++];
    const isIndex = isGroup(head, '[');
    const call: Mutable<Call> = {
      ...this.#span(first),
      name: isIndex ? 'get' : nameOf(head),
      nameSpan: this.#span(first),
      typeArgument: this.#typeArgument(),
      arguments: [],
      parentheses: undefined,
      block: undefined,
    };
    const inner = { ...context, scope: [...context.scope, call] };
    if (isIndex || isGroup(this.#next, '(')) {
      const group = isIndex ? head : this.#tokens[this.#at++];
      call.parentheses = this.#span(this.#at - 1);
      call.arguments = this.#over(group?.children ?? []).#allArguments(inner);
    }
    const body = this.#next;
    if (isGroup(body, '{')) {
      this.#at++;
      call.block = parseBlock(this.#collected, body, inner);
    }
    call.end = this.#span(first).end;
    return call;
  }

  /** The simple name of the type in `withType<a.b.Test>`. */
  #typeArgument(): string | undefined {
    if (!isSymbol(this.#next, '<')) return undefined;
    let length = 1;
    while (this.#peek(length)?.kind === 'word' || isSymbol(this.#peek(length), '.')) length++;
    if (length === 1 || !isSymbol(this.#peek(length), '>')) return undefined;
    this.#at += length + 1;
    return this.#peek(-2)?.text;
  }

  #allArguments(context: Context): Argument[] {
    const all: Argument[] = [];
    while (this.#next !== undefined) all.push(...this.#arguments(context, ':', '='));
    return all;
  }

  #arguments(context: Context, ...nameMarks: string[]): Argument[] {
    const all: Argument[] = [];
    while (this.#next !== undefined) {
      const first = this.#at;
      const name = isSymbol(this.#peek(1), ...nameMarks) ? nameOf(this.#next) : undefined;
      if (name !== undefined) this.#at += 2;
      const value = this.#expression(context);
      all.push({ ...this.#span(first), name, value });
      if (!isSymbol(this.#next, ',')) break;
      this.#at++;
    }
    return all;
  }

  /** All that is left, as one expression. */
  #rest(context: Context): Expression {
    const first = this.#at;
    const operands = this.#allArguments(context).map(({ value }) => value);
    return operands.length === 1 && operands[0] ? operands[0] : { ...this.#span(first), kind: 'other', operands };
  }

  #expression(context: Context): Expression {
    const first = this.#at;
    const operands: Expression[] = [];
    const operators: string[] = [];
    for (let token = this.#next, wantsOperand = true; token && !isSymbol(token, ','); token = this.#next) {
      const isOperator: boolean = token.kind === 'symbol' || (!wantsOperand && WORD_OPERATORS.has(token.text));
      if (!isOperator && !wantsOperand) break;
      if (isOperator) this.#at++;
      if (isOperator) operators.push(token.text);
      else operands.push(this.#operand(token, context));
      wantsOperand = isOperator;
    }
    const [only] = operands;
    if (only !== undefined && operators.every((operator) => operator === 'as')) return only;
    const isSum = operators.length === operands.length - 1 && operators.every((operator) => operator === '+');
    return { ...this.#span(first), kind: isSum ? 'sum' : 'other', operands };
  }

  #operand(token: Token, context: Context): Expression {
    const first = this.#at;
    if (token.kind === 'word') {
      if (token.text === 'new' && this.#peek(1)?.kind === 'word') this.#at++;
      const calls = this.#calls(context);
      const chain: Chain = { ...this.#span(first), kind: 'chain', calls };
      this.#collected.references.push(chain);
      return chain;
    }
    this.#at++;
    const span = this.#span(first);
    if (token.kind === 'number') return { ...span, kind: 'number', text: token.text };
    if (token.kind === 'string') {
      const parts = token.children.map((part) => this.#stringPart(part, context));
      return { ...span, kind: 'string', quote: token.text, parts };
    }
    if (token.text === '{') return { ...parseBlock(this.#collected, token, context), kind: 'closure' };
    const inner = this.#over(token.children);
    if (token.text === '[') return { ...span, kind: 'list', items: inner.#allArguments(context) };
    return token.children.length > 0 ? inner.#rest(context) : { ...span, kind: 'other', operands: [] };
  }

  #stringPart({ start, end, text, kind, children }: Token, context: Context): StringPart {
    const code = kind === 'code' && children.length > 0 ? this.#over(children).#rest(context) : undefined;
    return { ...spanOf(this.#collected.file, start, end), text, code };
  }

  get #next(): Token | undefined {
    return this.#peek(0);
  }

  #peek(ahead: number): Token | undefined {
    return this.#tokens[this.#at + ahead];
  }

  #over(tokens: readonly Token[]): Parser {
    return new Parser(this.#collected, tokens);
  }

  #span(from: number, to: number = this.#at): Span {
    const end = this.#tokens[Math.min(to, this.#tokens.length) - 1]?.end ?? 0;
    return spanOf(this.#collected.file, Math.min(this.#tokens[from]?.start ?? end, end), end);
  }
}

function assignmentOperator(token: Token | undefined): Assignment['operator'] | undefined {
  if (token?.kind !== 'symbol' && token?.kind !== 'word') return undefined;
  return (['=', '+=', '<<', 'by'] as const).find((operator) => operator === token.text);
}

/** The name in `def a`, `String a` or `val a: String`. */
function declaredName(target: readonly Token[]): Token | undefined {
  const colon = target.findIndex((token) => isSymbol(token, ':'));
  const words = colon === -1 ? target : target.slice(0, colon);
  return words.length > 1 && words.every(({ kind }) => kind === 'word') ? words.at(-1) : undefined;
}

function nameOf(token: Token | undefined): string {
  return token?.kind === 'string' ? token.children.map(({ text }) => text).join('') : (token?.text ?? '');
}
