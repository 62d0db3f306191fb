import { oncePerProject } from '../../project/once-per-project.ts';
import type { Project } from '../../project/project.ts';
import { supertypeNames } from '../../project/types/type-index.ts';
import { readHeader } from '../../syntax/header.ts';
import { hasWord } from '../../syntax/lexical.ts';
import { qualifierOf } from '../../syntax/names.ts';
import { oncePerFile, type TextFile } from '../../text/text-file.ts';
import { changedLineageOf, methodChangesOf, outcomesIn, typeChangeOf } from './api-changes.ts';

/** What a file may touch, judged from its words alone, so that files that no change can reach are never parsed. */
export interface Reach {
  readonly words: Pick<ReadonlySet<string>, 'has'>;
  /** Library types that it names, inherits, or gets from the project's other types and from chained calls. */
  readonly types: ReadonlySet<string>;
}

const TYPE_WORD = /\b[A-Z][\w$]*/g;
const QUALIFIED_TYPE = /\b[a-z]\w*(?:\.[a-z]\w*)+(?:\.[A-Z]\w*)+/g;
const ANY_TYPE = /\b[A-Z]\w*(?:\.[A-Z]\w*)?/g;
const NESTED_TYPE = /\b[A-Z]\w*\.[A-Z][a-z]\w*/g;

export function reachOf(project: Project, file: TextFile): Reach {
  const source = project.sourceOf(file);
  const words = { has: (word: string): boolean => source.mentions(word) && hasWord(file.text, word) };
  const files = new Set([file, ...projectFilesNamed(project, file, namesUsedIn(file))]);
  for (const known of files) {
    for (const parent of parentsIn(project)(known)) files.add(parent);
  }
  const types = new Set([...files].flatMap(typesNamedIn));
  for (const type of types) {
    const methods = methodChangesOf(type);
    for (const parameter of typeChangeOf(type)?.lambda?.parameters ?? []) types.add(parameter);
    if (methods.size === 0) continue;
    for (const supertype of changedLineageOf(type)) types.add(supertype);
    for (const [name, change] of methods) {
      if ((change.returns ?? change.holds ?? change.byCount ?? change.lambda) === undefined || !words.has(name))
        continue;
      for (const { returns = '', holds = '' } of outcomesIn(change)) types.add(returns).add(holds);
      for (const parameter of change.lambda?.parameters ?? []) types.add(parameter);
    }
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
  // A package of one segment, such as `feign`, looks like a variable anywhere but in an import.
  const shallow = imports.map(({ name }) => name).filter((name) => /^[a-z]\w*\.[A-Z]/.test(name));
  const names = [...(file.text.match(QUALIFIED_TYPE) ?? []), ...imported, ...shallow];
  const owners = names.map(qualifierOf).filter((name) => /[A-Z]/.test(name));
  return [...new Set([...names, ...owners])].filter((name) => !name.startsWith('java.'));
});

// Static imports count too: a member's type is declared in the file of its class.
function namesUsedIn(file: TextFile): Set<string> {
  const names = new Set<string>(file.text.match(TYPE_WORD));
  for (const { localName } of readHeader(file).imports) names.add(localName);
  return names;
}

function projectFilesNamed({ types }: Project, file: TextFile, words: ReadonlySet<string>): TextFile[] {
  const { packageName, imports } = readHeader(file);
  const files: TextFile[] = [];
  const addFrom = (home: string, names: Iterable<string>): void => {
    const declared = types.namesIn(home);
    for (const name of declared.size === 0 ? [] : names) files.push(...(declared.get(name) ?? []));
  };
  for (const { name, localName, isWildcard } of imports) {
    if (!isWildcard && !words.has(localName)) continue;
    const [, home = name, outer] = /^(.*?)\.([A-Z]\w*)/.exec(name) ?? [];
    addFrom(home, outer === undefined ? (isWildcard ? words : []) : [outer]);
  }
  addFrom(packageName, words);
  return files;
}

const parentsIn = oncePerProject((project) =>
  oncePerFile((file) => {
    const names = supertypeNames(file);
    return names.length === 0 ? [] : projectFilesNamed(project, file, new Set(names));
  }),
);
