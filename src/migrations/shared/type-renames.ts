import { type Edit, replace } from '../../text/edit.ts';
import { spanOf } from '../../text/text-file.ts';

export interface RenameRows {
  /** Qualified names, with dots for nesting. Nested types and members follow their type. */
  readonly types?: Readonly<Record<string, string>>;
  /** Subpackages follow their package. */
  readonly packages?: Readonly<Record<string, string>>;
}

/** A set of renamed types and packages. The longest name that matches decides. */
export class TypeRenames {
  readonly #targets: ReadonlyMap<string, string>;
  readonly #typesByScope = new Map<string, string[]>();
  readonly #qualifiedName: RegExp;

  constructor({ types = {}, packages = {} }: RenameRows) {
    this.#targets = new Map([...Object.entries(packages), ...Object.entries(types)]);
    for (const type of Object.keys(types)) {
      for (const scope of prefixesOf(type).slice(0, type.split('.').filter(isTypeName).length + 1)) {
        this.#typesByScope.set(scope, [...this.typesIn(scope), type]);
      }
    }
    const roots = new Set([...this.#targets.keys()].map((name) => name.slice(0, name.indexOf('.'))));
    this.#qualifiedName = new RegExp(String.raw`\b(?:${[...roots].join('|')})(?:\.[A-Za-z_][\w$]*)+`, 'g');
  }

  /** The new form of a package, type or member name, if it has one. `Outer$Inner` keeps its `$`. */
  renamed(name: string): string | undefined {
    for (const prefix of prefixesOf(name.replaceAll('$', '.'))) {
      const target = this.#targets.get(prefix);
      if (target === undefined) continue;
      const isBinary = name.slice(0, prefix.length).includes('$');
      return (isBinary ? target.replace(/(?<=\.[A-Z].*)\./g, '$') : target) + name.slice(prefix.length);
    }
    return undefined;
  }

  /** The renamed types that a name leads to: the type itself, those nested in it, or those of a package. */
  typesIn(scope: string): readonly string[] {
    return this.#typesByScope.get(scope) ?? [];
  }

  /** Renames the qualified names in any text, from `offset` on. */
  editsIn(file: { readonly path: string; readonly text: string }, offset = 0): Edit[] {
    const edits: Edit[] = [];
    this.#qualifiedName.lastIndex = offset;
    for (const { 0: name, index } of file.text.matchAll(this.#qualifiedName)) {
      const renamed = this.renamed(name);
      // After a dot the match is the tail of another name, such as a shaded copy; a logger's key is the exception.
      const isTail = file.text[index - 1] === '.' && !file.text.endsWith('level.', index);
      if (renamed !== undefined && !isTail) edits.push(replace(spanOf(file, index, index + name.length), renamed));
    }
    return edits;
  }
}

/** `a.b.C`, `a.b`, `a` */
export function prefixesOf(name: string): string[] {
  const prefixes: string[] = [];
  for (let end = name.length; end > 0; end = name.lastIndexOf('.', end - 1)) prefixes.push(name.slice(0, end));
  return prefixes;
}

function isTypeName(segment: string): boolean {
  return /^[A-Z]/.test(segment);
}
