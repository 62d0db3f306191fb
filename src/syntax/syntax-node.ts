import type { Span, TextFile } from '../text/text-file.ts';

const NO_CHILDREN: readonly SyntaxNode[] = [];

/** A node of a Java or Kotlin tree, copied out of tree-sitter so that no WebAssembly memory outlives a parse. */
export class SyntaxNode implements Span {
  /** The grammar's name for it; for a keyword or punctuation, the text itself. */
  readonly type: string;
  readonly isNamed: boolean;
  /** The field of its parent that holds it. The Kotlin grammar has few. */
  readonly role: string | undefined;
  readonly start: number;
  readonly end: number;
  readonly parent: SyntaxNode | undefined;
  /** Keywords, punctuation and comments included. */
  children: readonly SyntaxNode[] = NO_CHILDREN;
  // What has been read from it: see `oncePerNode`.
  expression: object | undefined;
  typeUse: object | undefined;
  annotation: object | undefined;
  readonly #file: TextFile;

  constructor(
    file: TextFile,
    parent: SyntaxNode | undefined,
    shape: Pick<SyntaxNode, 'type' | 'isNamed' | 'role' | 'start' | 'end'>,
  ) {
    this.#file = file;
    this.parent = parent;
    this.type = shape.type;
    this.isNamed = shape.isNamed;
    this.role = shape.role;
    this.start = shape.start;
    this.end = shape.end;
  }

  get path(): string {
    return this.#file.path;
  }

  get text(): string {
    return this.#file.text.slice(this.start, this.end);
  }

  get isComment(): boolean {
    return this.type.endsWith('_comment');
  }

  /** Its children without keywords, punctuation and comments. */
  get parts(): SyntaxNode[] {
    return this.children.filter((child) => child.isNamed && !child.isComment);
  }

  field(role: string): SyntaxNode | undefined {
    return this.children.find((child) => child.role === role);
  }

  child(...types: string[]): SyntaxNode | undefined {
    return this.children.find((child) => types.includes(child.type));
  }

  childrenOf(...types: string[]): SyntaxNode[] {
    return this.children.filter((child) => types.includes(child.type));
  }

  ancestor(...types: string[]): SyntaxNode | undefined {
    let node = this.parent;
    while (node !== undefined && !types.includes(node.type)) node = node.parent;
    return node;
  }

  /** Every node of those types below it, in source order. */
  descendants(...types: string[]): SyntaxNode[] {
    const found: SyntaxNode[] = [];
    const pending = this.children.toReversed();
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      if (types.includes(node.type)) found.push(node);
      for (let index = node.children.length - 1; index >= 0; index--) pending.push(node.children[index] as SyntaxNode);
    }
    return found;
  }
}
