import type { Project } from '../../project/project.ts';
import { declaredNames } from '../../project/types/type-index.ts';
import { readHeader } from '../../syntax/header.ts';
import { qualifierOf } from '../../syntax/names.ts';
import { oncePerFile, type TextFile } from '../../text/text-file.ts';
import { changedLineageOf, methodChangesOf } from './api-changes.ts';

/** What a file may touch, judged from its words alone, so that files that no change can reach are never parsed. */
export interface Reach {
  readonly words: ReadonlySet<string>;
  /** Library types that it names, inherits, or gets from the project's other types and from chained calls. */
  readonly types: ReadonlySet<string>;
}

const WORD = /[A-Za-z_$][\w$]*/g;
const QUALIFIED_TYPE = /\b[a-z]\w*(?:\.[a-z]\w*)+(?:\.[A-Z]\w*)+/g;
const ANY_TYPE = /\b[A-Z]\w*(?:\.[A-Z]\w*)?/g;
const NESTED_TYPE = /\b[A-Z]\w*\.[A-Z][a-z]\w*/g;
const SUPERTYPE = /(?<=(?:\bextends|\bimplements|[>)\w]\s+:)\s+)[^{;(]*/g;

export function reachOf(project: Project, file: TextFile): Reach {
  const words = new Set(file.text.match(WORD));
  const files = new Set([file, ...projectFilesNamed(project, file, words)]);
  for (const known of files) {
    for (const parent of parentsOf(project, known)) files.add(parent);
  }
  const types = new Set([...files].flatMap(typesNamedIn));
  for (const type of types) {
    const methods = methodChangesOf(type);
    if (methods.size === 0) continue;
    for (const supertype of changedLineageOf(type)) types.add(supertype);
    for (const [name, { returns }] of methods) if (returns !== undefined && words.has(name)) types.add(returns);
  }
  return { words, types };
}

/** Every qualified name that the file spells out, or that its imports can make of its words. */
export const typesNamedIn: (file: TextFile) => readonly string[] = oncePerFile((file) => {
  const imports = readHeader(file).imports.filter(({ name }) => !name.startsWith('java.'));
  const wildcards = imports.filter(({ isWildcard }) => isWildcard).map(({ name }) => name);
  const written = new Set(file.text.match(wildcards.length > 0 ? ANY_TYPE : NESTED_TYPE));
  const imported = [...written].flatMap((name) => {
    const outer = imports.find(({ localName }) => name.startsWith(`${localName}.`));
    return (outer ? [qualifierOf(outer.name)] : wildcards).map((qualifier) => `${qualifier}.${name}`);
  });
  const names = [...(file.text.match(QUALIFIED_TYPE) ?? []), ...imported];
  const owners = names.map(qualifierOf).filter((name) => /[A-Z]/.test(name));
  return [...new Set([...names, ...owners])].filter((name) => !name.startsWith('java.'));
});

const supertypeWordsOf: (file: TextFile) => ReadonlySet<string> = oncePerFile(
  (file) => new Set(file.text.match(SUPERTYPE)?.join(' ').match(WORD)),
);

function projectFilesNamed({ types }: Project, file: TextFile, words: ReadonlySet<string>): TextFile[] {
  const { packageName, imports } = readHeader(file);
  const named = imports
    .filter(({ localName }) => localName === '*' || words.has(localName))
    .flatMap(({ name, isWildcard }) => {
      const [, home = name, outer] = /^(.*?)\.([A-Z]\w*)/.exec(name) ?? [];
      return filesDeclaring(types.filesIn(home), isWildcard && outer === undefined ? words : [outer ?? '']);
    });
  return [...named, ...filesDeclaring(types.filesIn(packageName), words)];
}

const declarations = new WeakMap<readonly TextFile[], Map<string, TextFile>>();

function filesDeclaring(files: readonly TextFile[], names: Iterable<string>): TextFile[] {
  if (files.length === 0) return [];
  const byName =
    declarations.get(files) ?? new Map(files.flatMap((file) => [...declaredNames(file)].map((name) => [name, file])));
  declarations.set(files, byName);
  return [...names].flatMap((name) => byName.get(name) ?? []);
}

const parents = new WeakMap<Project, Map<TextFile, TextFile[]>>();

function parentsOf(project: Project, file: TextFile): TextFile[] {
  const known = parents.get(project) ?? new Map<TextFile, TextFile[]>();
  parents.set(project, known);
  const found = known.get(file) ?? projectFilesNamed(project, file, supertypeWordsOf(file));
  known.set(file, found);
  return found;
}
