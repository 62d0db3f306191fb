import { readHeader } from '../../syntax/header.ts';
import { qualifierOf, simpleNameOf } from '../../syntax/names.ts';
import type { TypeDeclaration } from '../../syntax/outline.ts';
import { readOutline } from '../../syntax/source-outline.ts';
import { fileNameOf } from '../../text/paths.ts';
import { oncePerFile, type TextFile } from '../../text/text-file.ts';

const DECLARED_NAME = /\b(?:class|interface|enum|record|object)\s+(?!class\b)([\p{L}_$][\p{L}\p{N}_$]*)/gu;
const JAVA_SUPERTYPES = /\b(?:extends|implements)\s[^{;(]*|\bnew\s+[\w.]+\s*(?:<[^;(){}]*>)?\s*\([^;{}]*\)\s*\{/g;
const KOTLIN_SUPERTYPES = /[:,]\s*[\w.]+|^import .* as /gm;

/** The names of the types that a file may declare, at any depth. It errs towards too many, and does not parse. */
export const declaredNames: (file: TextFile) => ReadonlySet<string> = oncePerFile(
  (file) => new Set(Array.from(file.text.matchAll(DECLARED_NAME), ([, name = '']) => name)),
);

const supertypeNames: (file: TextFile) => readonly string[] = oncePerFile((file) => {
  const clauses = file.text.match(file.path.endsWith('.kt') ? KOTLIN_SUPERTYPES : JAVA_SUPERTYPES) ?? [];
  return [...new Set(clauses.join(' ').match(/\b[A-Z][\w$]*/g))];
});

/** Finds the project's own types while parsing as few files as it can. */
export class TypeIndex {
  readonly #files: readonly TextFile[];
  #byPackage: Map<string, TextFile[]> | undefined;
  #bySupertype: Map<string, TextFile[]> | undefined;
  readonly #byName = new Map<string, Map<string, TextFile[]>>();

  constructor(files: readonly TextFile[]) {
    this.#files = files;
  }

  hasPackage(packageName: string): boolean {
    return this.filesIn(packageName).length > 0;
  }

  filesIn(packageName: string): readonly TextFile[] {
    this.#byPackage ??= groupFiles(this.#files, (file) => [readHeader(file).packageName]);
    return this.#byPackage.get(packageName) ?? [];
  }

  has(qualifiedName: string): boolean {
    const javaFile = `${simpleNameOf(qualifiedName)}.java`;
    const candidates = this.#declaring(qualifierOf(qualifiedName), simpleNameOf(qualifiedName));
    return candidates.some(({ path }) => fileNameOf(path) === javaFile) || this.find(qualifiedName) !== undefined;
  }

  /** Where modules declare the same name, the one whose path is most like `near` wins. */
  find(qualifiedName: string, near = ''): TypeDeclaration | undefined {
    const found: TypeDeclaration[] = [];
    for (let outer = qualifiedName; outer !== '' && found.length === 0; outer = qualifierOf(outer)) {
      for (const file of this.#declaring(qualifierOf(outer), simpleNameOf(outer))) {
        if (!declaredNames(file).has(simpleNameOf(qualifiedName)) && !qualifiedName.endsWith('.Companion')) continue;
        found.push(...readOutline(file).types.filter((type) => type.qualifiedName === qualifiedName));
      }
    }
    return found.sort((a, b) => sharedLength(b.path, near) - sharedLength(a.path, near))[0];
  }

  /** The files that may name a supertype so. */
  filesExtending(simpleName: string): readonly TextFile[] {
    this.#bySupertype ??= groupFiles(this.#files, supertypeNames);
    return this.#bySupertype.get(simpleName) ?? [];
  }

  #declaring(packageName: string, simpleName: string): readonly TextFile[] {
    const names = this.#byName.get(packageName) ?? groupFiles(this.filesIn(packageName), declaredNames);
    this.#byName.set(packageName, names);
    return names.get(simpleName) ?? [];
  }
}

function groupFiles(files: readonly TextFile[], keysOf: (file: TextFile) => Iterable<string>): Map<string, TextFile[]> {
  const groups = new Map<string, TextFile[]>();
  for (const file of files) {
    for (const key of keysOf(file)) {
      const group = groups.get(key);
      if (group === undefined) groups.set(key, [file]);
      else group.push(file);
    }
  }
  return groups;
}

function sharedLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}
