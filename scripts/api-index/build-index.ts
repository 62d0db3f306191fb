import type { ApiChanges, LibraryChanges, TypeChange } from '../../src/tables/schemas/generated/api-changes.ts';
import { compareVersions } from '../../src/text/version.ts';
import type { Archive, Classpath, LibraryMethod } from './classpath.ts';
import { hasSameParameters } from './compare-methods.ts';
import { byName, compareType, isEmpty, type OldType } from './compare-types.ts';
import { foldInheritance } from './fold-inheritance.ts';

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
export function buildIndex(releases: Iterable<Classpath>, target: Classpath, scope: Scope): ApiChanges['libraries'] {
  const targetTypes = target.publicTypes;
  const archives = [...new Set(targetTypes.flatMap((name) => target.archiveOf(name) ?? []))];
  const histories = readHistories(releases, target, archives, scope);
  const changes = foldInheritance(findChanges(histories, target), target);
  const packagesLeft = new Set(targetTypes.map(packageOf));

  const libraries: ApiChanges['libraries'] = {};
  for (const name of [...new Set([...histories.keys(), ...changes.keys()])].sort()) {
    const archive = histories.get(name)?.archive ?? target.archiveOf(name);
    const change = changes.get(name);
    if (archive === undefined || (target.isPublic(name) && change === undefined)) continue;
    const library = (libraries[archive.group] ??= emptyLibrary(archive, archives));
    if (change !== undefined) library.changedTypes[name.replaceAll('$', '.')] = change;
    else if (!isInRemovedType(name, target)) addRemovedType(library, name, packagesLeft);
  }
  return libraries;
}

function readHistories(
  releases: Iterable<Classpath>,
  target: Classpath,
  archives: readonly Archive[],
  scope: Scope,
): Map<string, History> {
  const artifacts = new Set([...archives.map(({ artifact }) => artifact), ...scope.retiredArtifacts]);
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

function emptyLibrary({ group, artifact }: Archive, archives: readonly Archive[]): LibraryChanges {
  const sameGroup = archives.filter((archive) => archive.group === group);
  const successors = sameGroup.length > 0 ? sameGroup : archives.filter((archive) => archive.artifact === artifact);
  const [version = '0'] = successors.map((archive) => archive.version).sort(compareVersions);
  return { version, removedPackages: [], removedTypes: {}, changedTypes: {} };
}

function addRemovedType(library: LibraryChanges, name: string, packagesLeft: ReadonlySet<string>): void {
  const packageName = packageOf(name);
  const others = library.removedTypes[packageName];
  const simpleName = name.slice(packageName.length + 1).replaceAll('$', '.');
  library.removedTypes[packageName] = others === undefined ? simpleName : `${others} ${simpleName}`;
  if (others === undefined && !packagesLeft.has(packageName)) library.removedPackages.push(packageName);
}

function isInRemovedType(name: string, target: Classpath): boolean {
  return name.includes('$') && !target.isPublic(name.slice(0, name.indexOf('$')));
}

function packageOf(name: string): string {
  return name.slice(0, Math.max(name.lastIndexOf('.'), 0));
}
