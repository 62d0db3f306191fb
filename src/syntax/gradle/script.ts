import type { Span, TextFile } from '../../text/text-file.ts';

// A Gradle script as chains of calls. Both DSLs have this shape, and what has another is kept as `other`.

export type Dialect = 'groovy' | 'kotlin';

export interface Script {
  readonly file: TextFile;
  readonly dialect: Dialect;
  /** The whole file, as a block without braces. */
  readonly root: Block;
  /** At any depth, in the order of the text. */
  readonly statements: readonly Statement[];
  /** Every chain that is used as a value, those inside strings too. */
  readonly references: readonly Chain[];
}

/** Spans its braces. */
export interface Block extends Span {
  readonly statements: readonly Statement[];
}

export interface Statement extends Span {
  /** `id 'x' version '1'` has two, and so has `tasks.named('test') { }`. In an assignment, they are its target. */
  readonly calls: readonly Call[];
  readonly assignment: Assignment | undefined;
  /** The calls whose blocks it is in, and their receivers, outermost first. */
  readonly scope: readonly Call[];
  /** The statement whose block it is in. */
  readonly parent: Statement | undefined;
}

export interface Assignment {
  readonly operator: '=' | '+=' | '<<' | 'by';
  /** It declares a local with `def`, `val` or a type. */
  readonly declares: boolean;
  readonly value: Expression;
}

/** A method call or a plain name. An index, `ext['a']`, is a call named `get`. */
export interface Call extends Span {
  readonly name: string;
  readonly nameSpan: Span;
  readonly typeArgument: string | undefined;
  readonly arguments: readonly Argument[];
  readonly parentheses: Span | undefined;
  readonly block: Block | undefined;
}

export interface Argument extends Span {
  readonly name: string | undefined;
  readonly value: Expression;
}

export type Expression = StringLiteral | NumberLiteral | Chain | List | Closure | Compound;

export interface StringLiteral extends Span {
  readonly kind: 'string';
  readonly quote: string;
  readonly parts: readonly StringPart[];
}

/** Text as written, or with `code` an interpolation, whose span takes in its `${` and `}`. */
export interface StringPart extends Span {
  readonly text: string;
  readonly code: Expression | undefined;
}

export interface NumberLiteral extends Span {
  readonly kind: 'number';
  readonly text: string;
}

export interface Chain extends Span {
  readonly kind: 'chain';
  readonly calls: readonly Call[];
}

/** A Groovy list or map. */
export interface List extends Span {
  readonly kind: 'list';
  readonly items: readonly Argument[];
}

export interface Closure extends Block {
  readonly kind: 'closure';
}

/** Operands joined by `+` alone, or by anything else. */
export interface Compound extends Span {
  readonly kind: 'sum' | 'other';
  readonly operands: readonly Expression[];
}
