import type { Plan, Rule } from '../../../engine/rule.ts';
import { configurationOf } from '../../../project/config/configuration.ts';
import { matchesCoordinate } from '../../../project/coordinates.ts';
import type { Project } from '../../../project/project.ts';
import { isWithin, qualifierOf } from '../../../syntax/names.ts';
import { knownObstacles, mainSourcesMentioning, NATIVE_GUIDE, reportObstacle } from './common.ts';

export const unsupported: Rule = {
  id: 'native/unsupported',
  reason: 'A native image cannot define classes or scan the classpath at run time, and some libraries depend on that.',
  guide: NATIVE_GUIDE,
  apply(project, plan) {
    reportLibraries(project, plan);
    reportTypes(project, plan);
    reportSettings(project, plan);
  },
};

function reportLibraries(project: Project, plan: Plan): void {
  for (const module of project.modules) {
    const shipped = module.dependencies.filter(({ scope, isConstraint }) => scope !== 'test' && !isConstraint);
    for (const library of knownObstacles().libraries) {
      const dependency = shipped.find((candidate) => matchesCoordinate(candidate, ...library.coordinates));
      if (dependency !== undefined) reportObstacle(plan, dependency, library);
    }
  }
}

function reportTypes(project: Project, plan: Plan): void {
  const { types } = knownObstacles();
  // A wildcard import spells out only the package, so a type is looked for by its simple name.
  const words = types.flatMap(({ names }) => names.map((name) => name.replace(/.*\.(?=[A-Z])/, '')));
  for (const source of mainSourcesMentioning(project, ...words)) {
    for (const row of types) {
      const uses = row.names.flatMap((name) => {
        const imported = source.imports.find((each) => isWithin(each.name, name));
        return imported ?? (source.mentions(qualifierOf(name)) && /\.[A-Z]/.test(name) ? source.usesOf(name) : []);
      });
      if (uses[0] !== undefined) reportObstacle(plan, uses[0], row);
    }
  }
}

function reportSettings(project: Project, plan: Plan): void {
  for (const module of project.modules) {
    const configuration = configurationOf(project, module).main;
    for (const setting of knownObstacles().settings) {
      for (const entry of configuration.find(setting.key)) {
        if (entry.value.toLowerCase() === setting.value) reportObstacle(plan, entry, setting);
      }
    }
  }
}
