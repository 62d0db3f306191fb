import { TypeRenames } from '../../src/migrations/shared/type-renames.ts';
import type { MovedTypes } from '../../src/tables/schemas/moved-types.ts';
import { table } from '../../src/tables/table.ts';
import { oncePer, remembered } from '../../src/text/once-per.ts';
import type { Archive, Classpath, LibraryMethod } from './classpath.ts';
import { countTypeParameters } from './signature.ts';

export interface Scope {
  readonly packages: readonly string[];
  /** Patterns for types whose removal is recorded, but not what happened to their members. */
  readonly internals: readonly string[];
  /** Artifacts that the migration always replaces. Any other that the target lacks may still be in use. */
  readonly retiredArtifacts: readonly string[];
}

export interface OldRelease {
  /** `2.3` */
  readonly line: string;
  readonly classpath: Classpath;
}

/** With the types in its signature under the names that the migration gives them. */
export interface OldMethod extends LibraryMethod {
  readonly line: string;
  /** The names of the methods of its return type, if that is a library's or the JDK's. */
  readonly resultMethods: readonly string[];
}

/** A type as one old release had it. */
export interface OldType {
  readonly access: number;
  readonly typeParameters: number;
  readonly supertypes: readonly string[];
  readonly methods: readonly OldMethod[];
  readonly fields: readonly string[];
}

export interface History {
  readonly archive: Archive;
  /** The lines that had it. */
  readonly lines: readonly string[];
  /** Oldest first. */
  readonly forms: readonly OldType[];
}

const renames = new TypeRenames(table<MovedTypes>('moved-types')());

/** Each old type in scope. One that the migration renames is there twice: its members count for the new name. */
export function readHistories(releases: Iterable<OldRelease>, target: Classpath, scope: Scope): Map<string, History> {
  const current = [...target.packages.values()].flat().map(({ artifact }) => artifact);
  const artifacts = new Set([...current, ...scope.retiredArtifacts]);
  const internals = new RegExp(scope.internals.join('|'));
  // Names are split into package and type at the first capital, so a type without one could not be looked up.
  const isInScope = (name: string): boolean =>
    !/\.[a-z][^.]*$/.test(name) && scope.packages.some((prefix) => name.startsWith(`${prefix}.`));
  const successors = new Map<string, string>();
  const successorOf = (name: string): string => remembered(successors, name, () => newNameOf(name, target));

  const histories = new Map<string, History>();
  for (const release of releases) {
    const { classpath, line } = release;
    const record = (name: string, archive: Archive, form?: OldType): void => {
      const { lines = [], forms = [] } = histories.get(name) ?? {};
      histories.set(name, { archive, lines: [...lines, line], forms: form ? [...forms, form] : forms });
    };
    const formOf = formReader(release, successorOf);
    for (const oldName of classpath.publicTypes) {
      const archive = classpath.archiveOf(oldName);
      if (archive === undefined || archive.group === '') continue;
      const name = successorOf(oldName);
      const isReplaced = artifacts.has(archive.artifact);
      if (name !== oldName && isReplaced && isInScope(oldName)) record(oldName, archive);
      if (!isInScope(name) || !(isReplaced || target.isPublic(name))) continue;
      record(name, archive, !internals.test(name) && classpath.isComplete(oldName) ? formOf(oldName) : undefined);
    }
  }
  return histories;
}

function newNameOf(name: string, target: Classpath): string {
  const renamed = renames.renamed(name)?.replace(/(?<=\.[A-Z].*)\./g, '$');
  if (renamed !== undefined) return target.isPublic(renamed) ? renamed : name;
  const moved = name.replace(/^javax\./, 'jakarta.');
  return target.isPublic(name) ? name : moved;
}

function formReader({ line, classpath }: OldRelease, successorOf: (name: string) => string): (name: string) => OldType {
  const methodNames = new Map<string, string[]>();
  const namesIn = (type: string): string[] => [...new Set(classpath.methodsOf(type).map(({ name }) => name))];
  const renamed = (type: string): string => type.replace(/^[^[]+/, successorOf);
  const oldMethod = oncePer(
    (method: LibraryMethod): OldMethod => ({
      ...method,
      line,
      parameters: method.parameters.map(renamed),
      returns: renamed(method.returns),
      resultArguments: method.resultArguments.map(renamed),
      exceptions: method.exceptions.map(renamed),
      resultMethods: remembered(methodNames, method.returns, namesIn),
    }),
  );
  return (name) => ({
    access: classpath.get(name)?.access ?? 0,
    typeParameters: countTypeParameters(classpath.get(name)?.signature),
    supertypes: classpath.lineageOf(name).slice(1).map(successorOf),
    methods: classpath.methodsOf(name).map(oldMethod),
    fields: classpath.fieldsOf(name),
  });
}
