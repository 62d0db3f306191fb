import type { Rule } from '../../engine/rule.ts';
import { matchesCoordinate } from '../../project/coordinates.ts';
import type { Dependency, DependencyScope, Module, NewDependency } from '../../project/module.ts';
import type { Project } from '../../project/project.ts';
import type { SourceFile } from '../../project/source-file.ts';
import { codeOf } from '../../syntax/lexical.ts';
import type { JakartaApi } from '../../tables/schemas/jakarta-packages.ts';
import { apiOf, JAKARTA_GUIDE } from './packages.ts';

type Library = JakartaApi['libraries'][number];

export const jakartaDependencies: Rule = {
  id: 'jakarta/dependencies',
  reason: 'The code uses a Jakarta EE API that came with the JDK or with another library before, and no longer does.',
  guide: JAKARTA_GUIDE,
  apply(project, plan) {
    for (const module of project.modules.filter(({ isAggregator }) => !isAggregator)) {
      for (const dependency of missingDependencies(project, module)) {
        plan.updateBuild(module, (build) => build.addDependency(dependency));
      }
    }
  },
};

function missingDependencies(project: Project, module: Module): NewDependency[] {
  const isForTestsOnly = new Map<Library, boolean>();
  for (const source of project.sourcesOf(module).filter((candidate) => candidate.mentions('jakarta.'))) {
    for (const library of [...apisUsedBy(source)].flatMap(({ libraries }) => libraries)) {
      if (library.whenUsing !== undefined && !source.mentions(...library.whenUsing)) continue;
      isForTestsOnly.set(library, source.isTest && (isForTestsOnly.get(library) ?? true));
    }
  }
  const classpath = project.classpathOf(module);
  return [...isForTestsOnly].flatMap(([library, isTest]) => {
    const scope = isTest ? 'test' : (library.scope ?? 'compile');
    const { group, artifact } = library;
    const isProvider = (dependency: Dependency): boolean =>
      matchesCoordinate(dependency, `${group}:${artifact}`, 'jakarta.platform:*-api', ...(library.providedBy ?? [])) &&
      serves(dependency, scope);
    return classpath.some(isProvider) ? [] : { group, artifact, scope, version: library.version };
  });
}

function apisUsedBy(source: SourceFile): Set<JakartaApi> {
  const body = source.text.includes('jakarta.', source.header.end) ? codeOf(source.file).slice(source.header.end) : '';
  const imported = source.imports.map(({ name, isWildcard }) =>
    isWildcard && name === 'jakarta.annotation' ? `${name}.Resource` : name,
  );
  const names = [...imported, ...(body.match(/(?<![\w.])jakarta(?:\.\w+)+/g) ?? [])].filter((name) =>
    name.startsWith('jakarta.'),
  );
  return new Set(names.flatMap((name) => apiOf(name.replace('jakarta', 'javax')) ?? []));
}

function serves({ scope }: Dependency, needed: DependencyScope): boolean {
  if (needed === 'test') return true;
  return scope === 'compile' || scope === (needed === 'runtime' ? 'runtime' : 'provided');
}
