import type { Files } from './files.ts';
import { readGradleModules } from './gradle/modules.ts';
import { readMavenModules } from './maven/modules.ts';
import type { Module } from './module.ts';

/** Every file whose text can change what `readModules` returns. */
export const BUILD_FILE =
  /(?:^|\/)(?:[^/]*pom[^/]*\.xml|maven\.config|gradle\.properties|[^/]*\.gradle(?:\.kts)?|[^/]*\.toml|buildSrc\/.*)$/;

/** Every Maven module and Gradle project in the repository, on Boot or not. */
export function readModules(files: Files): Module[] {
  return [...readMavenModules(files), ...readGradleModules(files)];
}
