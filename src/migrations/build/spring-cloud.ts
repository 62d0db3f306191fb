import type { Rule } from '../../engine/rule.ts';
import { matchesCoordinate } from '../../project/coordinates.ts';
import type { Module } from '../../project/module.ts';
import { cloudVersion } from '../../tables/managed.ts';
import { targets } from '../../tables/targets.ts';
import { isOlder } from '../../text/version.ts';
import { declarationsIn, isSameLibrary, updateDeclared } from './declarations.ts';

const TRAIN = { group: 'org.springframework.cloud', artifact: 'spring-cloud-dependencies' };
/** Its modules have to match the `feign-core` that the train brings. */
const FEIGN = 'io.github.openfeign';
// The BOMs of single projects, all of which the train's BOM imports.
const PARTS =
  'bus circuitbreaker commons config consul contract function gateway kubernetes netflix openfeign sleuth stream task vault zookeeper'
    .split(' ')
    .map((name) => `${TRAIN.group}:spring-cloud-${name}-dependencies`);

export const springCloud: Rule = {
  id: 'build/spring-cloud',
  reason: 'Each Spring Cloud release train works with one line of Spring Boot, and checks that at start.',
  guide: 'https://github.com/spring-cloud/spring-cloud-release/wiki/Supported-Versions',
  apply(project, plan) {
    const { cloud } = targets();
    for (const declared of declarationsIn(project)) {
      const { dependency, module } = declared;
      if (dependency.group !== TRAIN.group && !(dependency.group === FEIGN && importsTrain(module))) continue;
      const [written, inTrain] = [dependency.version?.value, cloudVersion(dependency)];
      if (isSameLibrary(dependency, TRAIN)) {
        if (written !== undefined && !isOlder(written, cloud)) continue;
        updateDeclared(plan, declared, (current, bom) => current.changeDependency(bom, { version: cloud }));
      } else if (matchesCoordinate(dependency, ...PARTS)) {
        updateDeclared(plan, declared, (current, bom) =>
          importsTrain(current)
            ? current.removeDependency(bom)
            : current.changeDependency(bom, { ...TRAIN, version: cloud }),
        );
      } else if (written !== undefined && inTrain !== undefined && isOlder(written, inTrain)) {
        const version = dependency.scope === 'processor' ? inTrain : null;
        updateDeclared(plan, declared, (current, pinned) => current.changeDependency(pinned, { version }));
        plan.updateBuild(module, (current) => current.addDependency({ ...TRAIN, version: cloud, scope: 'bom' }));
      }
    }
  },
};

export function importsTrain({ dependencies }: Module): boolean {
  return dependencies.some((dependency) => isSameLibrary(dependency, TRAIN));
}
