import type { Dependency, Module } from '../../../../project/module.ts';
import type { Library, LibraryHints } from '../../../../tables/schemas/native-libraries.ts';
import { isOlder } from '../../../../text/version.ts';
import { matchesCoordinate } from '../../../../project/coordinates.ts';
import type { Cause } from '../../registrar/need.ts';
import { matchingResources } from '../resource-patterns.ts';
import type { Survey } from '../survey.ts';
import { nativeLibraries } from '../tables.ts';

/** Libraries that load their own classes or files by name: the `libraries` of the table. */
export function findLibraries(survey: Survey): void {
  for (const module of survey.modules.filter(({ isAggregator }) => !isAggregator)) {
    const declared = module.dependencies.filter(({ isConstraint, scope }) => !isConstraint && scope !== 'test');
    for (const library of nativeLibraries().libraries) {
      const dependency = declared.find((candidate) => fits(module, candidate, library));
      // An inherited dependency is declared in another module's file.
      const at = dependency?.path === module.buildFile.path ? dependency : { path: module.buildFile.path };
      if (dependency === undefined || (library.usedBy && !survey.classpathAt(at).mentions(...library.usedBy))) continue;
      hintLibrary(survey, library, { at, action: `brings in ${library.library}, which loads it by name` });
    }
  }
}

export function hintLibrary(survey: Survey, hints: LibraryHints, cause: Cause): void {
  const isPresent = (pattern: string): boolean => matchingResources(survey.classpathAt(cause.at), pattern).length > 0;
  for (const { access, types } of hints.reflection ?? []) {
    for (const type of types) survey.need({ kind: 'reflection', type, access }, cause);
  }
  for (const pattern of [...(hints.resources ?? []), ...(hints.conventions ?? []).filter(isPresent)]) {
    survey.need({ kind: 'resource', pattern }, cause);
  }
  for (const name of hints.bundles ?? [])
    if (isPresent(`${name}*.properties`)) survey.need({ kind: 'bundle', name }, cause);
}

// A version that is defined outside the repository fits every row; a hint for an absent class does nothing.
function fits(module: Module, dependency: Dependency, { dependencies, from, before }: Library): boolean {
  if (!matchesCoordinate(dependency, ...dependencies)) return false;
  const same = module.dependencies.filter((other) =>
    matchesCoordinate(other, `${dependency.group}:${dependency.artifact}`),
  );
  const version = [dependency, ...same].find((one) => one.version !== undefined)?.version?.value;
  return version === undefined || (!(from && isOlder(version, from)) && !(before && !isOlder(version, before)));
}
