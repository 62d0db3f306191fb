const TOOL_FOLDERS = new Set(['.git', '.gradle', '.hg', '.svn', 'node_modules']);
const GRADLE_FILES = ['build.gradle', 'build.gradle.kts', 'settings.gradle', 'settings.gradle.kts'];

/** Whether a tool wrote this folder. The name alone does not say: a package or a module can be called `build`. */
export function isBuildOutput(name: string, siblings: ReadonlySet<string>, list: () => ReadonlySet<string>): boolean {
  if (TOOL_FOLDERS.has(name)) return true;
  const isMaven = siblings.has('pom.xml');
  // A Gradle project can be configured from the root, and have nothing but its sources.
  const isGradle = hasAny(siblings, GRADLE_FILES) || (!isMaven && siblings.has('src'));
  if (!isMaven && !isGradle) return false;
  switch (name) {
    case 'target':
      return !isModule(list());
    case 'build':
      return isGradle && !isModule(list());
    // Eclipse and IntelliJ copy resources to these, but they are also where people keep scripts.
    case 'bin':
      return hasAny(list(), ['main', 'default', '.project']);
    case 'out':
      return list().has('production');
    default:
      return false;
  }
}

function isModule(entries: ReadonlySet<string>): boolean {
  return hasAny(entries, ['pom.xml', ...GRADLE_FILES]);
}

function hasAny(entries: ReadonlySet<string>, names: readonly string[]): boolean {
  return names.some((name) => entries.has(name));
}
