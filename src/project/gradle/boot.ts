import { callsOf } from '../../syntax/gradle/queries.ts';
import type { BootDeclaration } from '../module.ts';
import type { Declaration } from './declarations.ts';
import type { GradleProject } from './project.ts';
import { literalValue, type Value } from './values.ts';

export const BOOT_PLUGIN = 'org.springframework.boot';
export const BOOT_GROUP = 'org.springframework.boot';
export const DEPENDENCY_MANAGEMENT_PLUGIN = 'io.spring.dependency-management';

interface GradleBoot extends BootDeclaration {
  readonly version: Value;
}

/**
 * The Boot version of each project. Gradle has no parent to inherit one from, so a project without its own takes
 * that of a project that it shares a classpath with, and a parent takes that of a child.
 */
export function bootOfEach(projects: readonly GradleProject[]): Map<GradleProject, GradleBoot> {
  const boots = new Map(
    projects.flatMap((project) =>
      ownBoots(project)
        .slice(0, 1)
        .map((boot) => [project, boot] as const),
    ),
  );
  for (const [project, boot] of boots) {
    const dependents = project.compilesJava ? projects.filter((other) => other.upstream().includes(project)) : [];
    for (const other of [...project.upstream(), ...dependents, ...project.lineage()]) {
      if (!boots.has(other)) boots.set(other, boot);
    }
  }
  return boots;
}

/** Every place that gives the project a Boot version, the decisive one first. */
export function ownBoots(project: GradleProject): GradleBoot[] {
  const declarations = project.declarations().filter(({ configuration }) => configuration !== 'classpath');
  const ofBoot = declarations.filter(({ notation }) => notation?.group === BOOT_GROUP);
  const versions = (via: GradleBoot['via'], all: readonly { version: Value | undefined }[]): GradleBoot[] =>
    all.flatMap(({ version }) => (version === undefined ? [] : [{ via, version }]));
  const boms = versions(
    'bom',
    ofBoot.filter(isBootBom).flatMap(({ notation }) => notation ?? []),
  );
  const libraries = versions(
    'dependency',
    ofBoot.filter((found) => !isBootBom(found)).flatMap(({ notation }) => notation ?? []),
  );
  const mention = project.plugins().find(({ id }) => id === BOOT_PLUGIN);
  const usesBoot = mention !== undefined || ofBoot.length > 0 || declarations.some(isBootBom);
  const plugins = usesBoot
    ? versions(
        'plugin',
        project.visiblePlugins().filter(({ id }) => id === BOOT_PLUGIN),
      )
    : [];
  const found = project.applies(BOOT_PLUGIN)
    ? [...plugins, ...boms, ...libraries]
    : [...boms, ...plugins, ...libraries];
  if (found.length > 0 || mention === undefined) return found;
  return [{ via: 'plugin', version: literalValue(mention, undefined) }];
}

/** Boot's BOM by its coordinates, or as the plugin's `BOM_COORDINATES`. */
export function isBootBom({ notation, expression }: Declaration): boolean {
  if (callsOf(expression).at(-1)?.name === 'BOM_COORDINATES') return true;
  return (
    notation?.group === BOOT_GROUP && /^spring-boot-(?:dependencies|starter-parent|parent)$/.test(notation.artifact)
  );
}
