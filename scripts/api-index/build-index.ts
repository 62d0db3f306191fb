import type { ApiChanges, PackageChanges, TypeChange } from '../../src/tables/schemas/generated/api-changes.ts';
import { groupBy } from '../../src/text/group-by.ts';
import { type Archive, type Classpath, type LibraryMethod, packageOf } from './classpath.ts';
import { hasSameParameters } from './compare-methods.ts';
import { byName, compareType, isEmpty, type OldType } from './compare-types.ts';
import { foldInheritance } from './fold-inheritance.ts';
import { libraryOf } from './library-of.ts';

export interface Scope {
  readonly packages: readonly string[];
  /** Patterns for types whose removal is recorded, but not what happened to their members. */
  readonly internals: readonly string[];
  /** Artifacts that the migration always replaces. Any other that the target lacks may still be in use. */
  readonly retiredArtifacts: readonly string[];
}

interface History {
  archive: Archive;
  readonly forms: OldType[];
}

/** Compares old releases, oldest first, with the target. */
export function buildIndex(releases: Iterable<Classpath>, target: Classpath, scope: Scope): ApiChanges['packages'] {
  const histories = readHistories(releases, target, scope);
  const changes = foldInheritance(findChanges(histories, target), target);
  const isRemoved = (name: string): boolean => !target.isPublic(name) && !isInRemovedType(name, target);
  const affected = [...histories.keys()].filter((name) => changes.has(name) || isRemoved(name)).sort();

  const packages: ApiChanges['packages'] = {};
  for (const [packageName, names] of groupBy(affected, packageOf)) {
    const localName = (name: string): string => name.slice(packageName.length + 1).replaceAll('$', '.');
    const removed = names.filter(isRemoved).map(localName);
    const changedTypes: PackageChanges['changedTypes'] = {};
    for (const name of names.filter((type) => changes.has(type)))
      changedTypes[localName(name)] = changes.get(name) ?? {};
    const oldArchives = names.flatMap((name) => histories.get(name)?.archive ?? []);
    packages[packageName] = {
      library: libraryOf(packageName, oldArchives, target),
      ...(!target.packages.has(packageName) && { isRemoved: true }),
      ...(removed.length > 0 && { removedTypes: removed.join(' ') }),
      ...(!isEmpty(changedTypes) && { changedTypes }),
    };
  }
  return packages;
}

function readHistories(releases: Iterable<Classpath>, target: Classpath, scope: Scope): Map<string, History> {
  const artifacts = new Set([
    ...[...target.packages.values()].flat().map(({ artifact }) => artifact),
    ...scope.retiredArtifacts,
  ]);
  const internals = new RegExp(scope.internals.join('|'));
  const histories = new Map<string, History>();
  for (const release of releases) {
    for (const oldName of release.publicTypes) {
      const archive = release.archiveOf(oldName);
      if (archive === undefined || archive.group === '' || !artifacts.has(archive.artifact)) continue;
      const name = target.isPublic(oldName) ? oldName : oldName.replace(/^javax\./, 'jakarta.');
      if (!scope.packages.some((prefix) => name.startsWith(`${prefix}.`))) continue;
      const forms = histories.get(name)?.forms ?? [];
      if (!internals.test(name) && release.isComplete(oldName)) {
        const access = release.get(oldName)?.access ?? 0;
        forms.push({ access, methods: release.methodsOf(oldName), fields: release.fieldsOf(oldName) });
      }
      histories.set(name, { archive, forms });
    }
  }
  return histories;
}

function findChanges(histories: ReadonlyMap<string, History>, target: Classpath): Map<string, TypeChange> {
  const changes = new Map<string, TypeChange>();
  for (const [name, { forms }] of histories) {
    if (forms.length > 0 && target.isPublic(name) && target.isComplete(name)) {
      changes.set(name, compareType(name, forms, target));
    }
  }
  // With these, `a.b().c()` can be followed to a change in `c`.
  const destinations = new Set([...changes].flatMap(([name, { methods }]) => (methods === undefined ? [] : [name])));
  for (const [name, change] of changes) {
    const oldMethods = new Set(histories.get(name)?.forms.flatMap((form) => form.methods.map((method) => method.name)));
    for (const [method, overloads] of byName(target.methodsOf(name))) {
      const returns = commonReturnType(overloads, target);
      if (!oldMethods.has(method) || returns === undefined || !destinations.has(returns)) continue;
      change.methods ??= {};
      change.methods[method] = { ...change.methods[method], returns: returns.replaceAll('$', '.') };
    }
    if (isEmpty(change)) changes.delete(name);
  }
  return changes;
}

/** The type that every overload returns, once those that a covariant override hides are set aside. */
function commonReturnType(overloads: readonly LibraryMethod[], target: Classpath): string | undefined {
  const returns = overloads[0]?.returns ?? '';
  const agreeing = overloads.filter((method) => method.returns === returns);
  const isOverridden = (method: LibraryMethod): boolean =>
    target.lineageOf(returns).includes(method.returns) && agreeing.some((other) => hasSameParameters(other, method));
  return overloads.every(isOverridden) ? returns : undefined;
}

function isInRemovedType(name: string, target: Classpath): boolean {
  return name.includes('$') && !target.isPublic(name.slice(0, name.indexOf('$')));
}
