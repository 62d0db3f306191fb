import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

/** The files in a folder that the build may or may not have made. */
export function filesIn(folder: string, pattern: RegExp, { recursive = false } = {}): string[] {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
  const names = readdirSync(folder, { recursive, encoding: 'utf8' }).filter((name) => pattern.test(name));
  return names.sort().map((name) => join(folder, name));
}

export function hasAotOutput(folder: string): boolean {
  return filesIn(folder, /__ApplicationContextInitializer\.java$/, { recursive: true }).length > 0;
}

/** The archive that Spring Boot made executable, among plain, source and test jars. */
export function executableJarIn(folder: string): string | undefined {
  return newest(
    filesIn(folder, /\.[jw]ar$/).filter((jar) => readFileSync(jar).includes('org/springframework/boot/loader/')),
  );
}

export function binaryIn(folder: string): string | undefined {
  return newest(filesIn(folder, /(?<!\.(?:[jw]ar|original|so|dylib|dll|sh|txt|json|args))$/).filter(isExecutable));
}

export function isExecutable(file: string): boolean {
  try {
    const stats = statSync(file);
    return stats.isFile() && (process.platform === 'win32' || (stats.mode & 0o111) !== 0);
  } catch {
    return false;
  }
}

function newest(files: string[]): string | undefined {
  return files.sort((a, b) => statSync(b).mtimeMs - statSync(a).mtimeMs)[0];
}
