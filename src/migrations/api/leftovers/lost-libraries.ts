import type { Plan, Rule } from '../../../engine/rule.ts';
import type { Dependency, Module } from '../../../project/module.ts';
import type { Project } from '../../../project/project.ts';
import type { SourceFile } from '../../../project/source-file.ts';
import type { Import } from '../../../syntax/header.ts';
import { lossOf } from '../../../tables/package-roots.ts';
import { droppedVersion, isManaged } from '../../../tables/managed.ts';
import type { Loss } from '../../../tables/schemas/generated/lost-packages.ts';
import { targets } from '../../../tables/targets.ts';
import { groupBy } from '../../../text/group-by.ts';
import { remembered } from '../../../text/once-per.ts';
import { isOlder } from '../../../text/version.ts';
import { coordinateOf } from '../../build/coordinates.ts';
import { isSameLibrary, versionOf } from '../../build/declarations.ts';
import { packageIn, removedTypeIn } from '../../shared/api-changes.ts';
import { GUIDES } from '../spring/guides.ts';
import { adviceOn } from './advice.ts';
import { likenessOf } from './unchanged-libraries.ts';
import { isUnindexedRemoval } from './unindexed.ts';

/** A package that no dependency of a module brings any more, and the one that did. */
interface Gap extends Loss {
  readonly bringer: Dependency;
}

interface Use {
  readonly source: SourceFile;
  readonly entry: Import;
  readonly gap: Gap;
}

export const lostLibraries: Rule = {
  id: 'api/lost-libraries',
  reason: 'The code uses a library that came with another one under Spring Boot 2, and no longer does.',
  guide: GUIDES.boot3,
  apply(project, plan) {
    // Libraries first: what they get also reaches the modules that depend on them.
    const depthOf = (module: Module): number => project.reachableFrom(module).length;
    const needy = project.modules.filter((module) => usesOfGaps(project, module).length > 0);
    for (const { id } of needy.sort((a, b) => depthOf(a) - depthOf(b))) {
      plan.afterwards((now, next) => {
        const module = now.module(id);
        if (module !== undefined) restore(now, next, module);
      });
    }
  },
};

/** Whether a type is in a package that the module of a file has lost for good. */
export function isLost(project: Project, source: SourceFile, type: string): boolean {
  return project
    .modulesOf(source.path)
    .some((module) => gapAt(project, module, packageIn(type), source.isTest) !== undefined);
}

function restore(project: Project, plan: Plan, module: Module): void {
  for (const [library, uses] of groupBy(usesOfGaps(project, module), ({ gap }) => gap.library)) {
    const { restoredBy } = uses[0].gap;
    if (restoredBy === undefined) {
      for (const [first] of groupBy(uses, ({ source }) => source.path).values()) report(plan, first);
      continue;
    }
    const scope = uses.every(({ source }) => source.isTest) ? 'test' : 'compile';
    const version = restoredBy === 'managed' ? undefined : restoredBy;
    plan.updateBuild(module, (build) => build.addDependency({ ...coordinateOf(library), version, scope }));
  }
}

function usesOfGaps(project: Project, module: Module): Use[] {
  const gaps = new Map<string, Gap | undefined>();
  return project.sourcesOf(module).flatMap((source) => {
    const { isTest } = source;
    return source.imports.flatMap((entry) => {
      const packageName = packageIn(entry.name);
      const gap = remembered(gaps, `${isTest} ${packageName}`, () => gapAt(project, module, packageName, isTest));
      const isReportedElsewhere = (): boolean =>
        removedTypeIn(entry.name) !== undefined || isUnindexedRemoval(project, entry.name);
      return gap === undefined || isReportedElsewhere() ? [] : { source, entry, gap };
    });
  });
}

function gapAt(project: Project, module: Module, packageName: string, isTest: boolean): Gap | undefined {
  const loss = lossOf(packageName);
  const before = project.original.module(module.id);
  const boot = before?.boot?.version.value;
  if (loss === undefined || before === undefined || boot === undefined || project.types.hasPackage(packageName))
    return undefined;

  const serves = ({ scope }: Dependency): boolean => isTest || scope === 'compile' || scope === 'provided';
  const old = project.original.classpathOf(before).filter(serves);
  const bringer = old.find(
    ({ artifact }) => Object.hasOwn(loss.lostBy, artifact) && isOlder(boot, loss.lostBy[artifact] ?? boot),
  );
  if (bringer === undefined) return undefined;

  const keptBy = loss.keptBy.split(' ');
  const mayBring = (dependency: Dependency): boolean => {
    const { artifact } = dependency;
    const version = versionOf(module, dependency);
    if (keptBy.includes(artifact) || (loss.restoredBy !== undefined && loss.library.endsWith(`:${artifact}`)))
      return true;
    // It is either in the table, or no longer resolves.
    const isKnown =
      dependency.group.startsWith('org.springframework') ||
      isManaged(dependency) ||
      droppedVersion(dependency) !== undefined;
    if (version === undefined && isKnown) return false;
    if (!isSameLibrary(dependency, bringer)) return likenessOf(packageName, dependency) > 0;
    return version !== undefined && version === (versionOf(before, bringer) ?? version);
  };
  const current = project.classpathOf(module).filter(serves);
  // What took the place of a third party's starter may bring anything that the starter did.
  const isReplaced =
    !current.some((it) => isSameLibrary(it, bringer)) && !bringer.group.startsWith('org.springframework');
  return current.some(mayBring) || (isReplaced && loss.restoredBy === undefined) ? undefined : { ...loss, bringer };
}

function report(plan: Plan, { entry, gap }: Use): void {
  plan.report({
    severity: 'blocker',
    at: entry,
    message: `\`${entry.name}\` came with \`${gap.bringer.artifact}\`, and does not with Spring Boot ${targets().boot}.`,
    fix:
      adviceOn(entry.name)?.fix ?? `Move to what replaces it, or declare a release of \`${gap.library}\` that has it.`,
  });
}
