import type { Rule } from '../../engine/rule.ts';
import { matchesCoordinate } from '../../project/coordinates.ts';
import type { Dependency } from '../../project/module.ts';
import { droppedProperty, managedVersion } from '../../tables/managed.ts';
import type { KeptPins } from '../../tables/schemas/kept-pins.ts';
import { table } from '../../tables/table.ts';
import { isOlder } from '../../text/version.ts';
import { bootsVersion, declarationsIn, updateDeclared } from './declarations.ts';
import { MANAGED_VERSIONS } from './guides.ts';

const keptPins: () => KeptPins = table('kept-pins');

export const versionPins: Rule = {
  id: 'build/version-pins',
  reason:
    'A version that is pinned below the one that Boot manages holds a library back from what Boot 3 and Java 17 need.',
  guide: MANAGED_VERSIONS,
  apply(project, plan) {
    for (const declared of declarationsIn(project)) {
      const target = managedVersion(declared.dependency);
      if (target === undefined || !holdsBack(declared.dependency, target)) continue;
      const version = bootsVersion(declared, target);
      updateDeclared(plan, declared, (module, dependency) =>
        dependency.scope === 'bom' && version === null
          ? module.removeDependency(dependency)
          : module.changeDependency(dependency, { version }),
      );
    }
  },
};

export function isKeptPin(dependency: Dependency): boolean {
  return matchesCoordinate(dependency, ...keptPins());
}

function holdsBack(dependency: Dependency, target: string): boolean {
  const { version } = dependency;
  if (version === undefined || isKeptPin(dependency)) return false;
  return version.value === undefined
    ? droppedProperty(version.property ?? '') !== undefined
    : isOlder(version.value, target);
}
