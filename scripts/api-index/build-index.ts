import { qualifierOf } from '../../src/syntax/names.ts';
import type { ApiChanges, PackageChanges, TypeChange } from '../../src/tables/schemas/generated/api-changes.ts';
import { groupBy } from '../../src/text/group-by.ts';
import type { Classpath } from './classpath.ts';
import { compareType, isEmpty } from './compare-types.ts';
import { foldInheritance } from './fold-inheritance.ts';
import type { History } from './history.ts';
import { libraryOf } from './library-of.ts';
import { addSignposts } from './signposts.ts';
import { simpleName } from './type-relations.ts';

/** What became of each type that is still there, inherited members included. */
export function findChanges(histories: ReadonlyMap<string, History>, target: Classpath): Map<string, TypeChange> {
  const changes = new Map<string, TypeChange>();
  for (const [name, { forms }] of histories) {
    if (forms.length > 0 && target.isPublic(name) && target.isComplete(name)) {
      changes.set(name, compareType(name, forms, target));
    }
  }
  addSignposts(changes, histories, target);
  return new Map([...changes].filter(([, change]) => !isEmpty(change)));
}

export function buildIndex(
  histories: ReadonlyMap<string, History>,
  unfolded: ReadonlyMap<string, TypeChange>,
  target: Classpath,
): ApiChanges['packages'] {
  const changes = foldInheritance(unfolded, target);
  const isRemoved = (name: string): boolean => !target.isPublic(name) && !isInRemovedType(name, target);
  const currentTypes = groupBy(target.publicTypes.filter((name) => !name.includes('$')).sort(), qualifierOf);

  const packages: ApiChanges['packages'] = {};
  for (const [packageName, names] of groupBy([...histories.keys()].sort(), qualifierOf)) {
    const localName = (name: string): string => name.slice(packageName.length + 1).replaceAll('$', '.');
    const removed = names.filter(isRemoved).map(localName);
    const changedTypes: PackageChanges['changedTypes'] = {};
    for (const name of names.filter((type) => changes.has(type)))
      changedTypes[localName(name)] = changes.get(name) ?? {};
    const addedTypes = additions(currentTypes.get(packageName) ?? [], names, histories);
    if (removed.length === 0 && isEmpty(changedTypes) && isEmpty(addedTypes)) continue;
    const oldArchives = names.flatMap((name) => histories.get(name)?.archive ?? []);
    packages[packageName] = {
      library: libraryOf(packageName, oldArchives, target),
      ...(!target.packages.has(packageName) && { isRemoved: true }),
      ...(removed.length > 0 && { removedTypes: removed.join(' ') }),
      ...(!isEmpty(addedTypes) && { addedTypes }),
      ...(!isEmpty(changedTypes) && { changedTypes }),
    };
  }
  return packages;
}

/** The types that a package gained, by the last line in which it lacked them. */
function additions(
  current: readonly string[],
  old: readonly string[],
  histories: ReadonlyMap<string, History>,
): Record<string, string> {
  const lines = [...new Set(old.flatMap((name) => histories.get(name)?.lines ?? []))].sort();
  const lastWithout = (name: string): string =>
    lines.findLast((line) => !histories.get(name)?.lines.includes(line)) ?? '';
  const groups = [...groupBy(current, lastWithout)].filter(([line]) => line !== '');
  return Object.fromEntries(groups.map(([line, names]) => [line, names.map(simpleName).join(' ')]));
}

function isInRemovedType(name: string, target: Classpath): boolean {
  return name.includes('$') && !target.isPublic(name.slice(0, name.indexOf('$')));
}
