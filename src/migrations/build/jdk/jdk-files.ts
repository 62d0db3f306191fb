import type { Plan } from '../../../engine/rule.ts';
import type { Project } from '../../../project/project.ts';
import { gradleTable } from '../../../tables/gradle.ts';
import type { JdkTable } from '../../../tables/schemas/jdk.ts';
import { table } from '../../../tables/table.ts';
import { targets } from '../../../tables/targets.ts';
import { lineStart } from '../../../text/lines.ts';
import { fileNameOf, isInside } from '../../../text/paths.ts';
import type { TextFile } from '../../../text/text-file.ts';
import { isOlder } from '../../../text/version.ts';

export const jdkTable: () => JdkTable = table('jdk');

export const DOCKERFILE: RegExp = /(?:[\w.-]*[.-])?(?:[Dd]ocker|Container)file(?:[._-](?!md$|dockerignore$)[\w.-]*)?/;
export const BUILD_OR_YAML: RegExp =
  /pom\.xml|.*\.gradle(?:\.kts)?|gradle\.properties|(?!application|bootstrap).*\.ya?ml/;
/** Whatever may start a JVM. */
export const LAUNCHING_FILE: RegExp = new RegExp(
  `${DOCKERFILE.source}|${BUILD_OR_YAML.source}|.*\\.(?:sh|bat|cmd|ps1|service|conf|env)|Procfile|jvm\\.config|Jenkinsfile`,
);

/**
 * The files of these names that serve the builds being migrated. Where the repository has other builds too, a file
 * outside all of them is left alone if it names only those.
 */
export function filesAroundBuild(project: Project, name: RegExp): TextFile[] {
  const whole = new RegExp(`^(?:${name.source})$`);
  const migrated = project.modules.map(({ directory }) => directory);
  const others = project.allModules.map(({ directory }) => directory).filter((folder) => !migrated.includes(folder));
  const servesMigrated = (file: TextFile): boolean => {
    if (project.modulesOf(file.path).length > 0) return true;
    if (others.some((folder) => folder !== '' && isInside(file.path, folder))) return false;
    return (
      migrated.some((folder) => file.text.includes(folder)) || !others.some((folder) => file.text.includes(folder))
    );
  };
  const paths = project.files.paths.filter((path) => whole.test(fileNameOf(path)));
  return paths.flatMap((path) => project.files.get(path) ?? []).filter(servesMigrated);
}

/** The Java that the migrated code is compiled for. */
export function neededJava(project: Project, plan: Plan): number {
  return Math.max(plan.java, ...project.modules.map(({ javaVersion }) => javaVersion ?? 0));
}

export function isInComment(text: string, offset: number): boolean {
  return /^\s*(?:#|\/\/|\*|<!--|rem\s|::)/i.test(text.slice(lineStart(text, offset), offset));
}

/**
 * Fills a row's template for a match, or gives nothing when the versions that the match names are recent enough.
 * A version that is recent enough stays as it is.
 */
export function raised(
  template: string,
  groups: Readonly<Record<string, string | undefined>>,
  least: number,
): string | undefined {
  const { minimum, version } = gradleTable().wrapper;
  const isOldJava = groups.java !== undefined && Number(groups.java) < least;
  const isOldGradle = groups.gradle !== undefined && groups.gradle !== '8' && isOlder(groups.gradle, minimum);
  if (!isOldJava && !isOldGradle && (groups.java ?? groups.gradle) !== undefined) return undefined;
  const java = Math.max(least, Number(groups.java ?? 0));
  const values: Record<string, string | undefined> = {
    ...groups,
    ...jdkTable().releases[java],
    java: String(java),
    gradle: version,
    maven: targets().maven.replace(/\.\d+$/, ''),
  };
  return template.replace(
    /\$<(\w+)>|\{(\w+)\}/g,
    (_, group?: string, name?: string) => values[group ?? name ?? ''] ?? '',
  );
}
