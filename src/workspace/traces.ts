import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { METADATA_FILE } from '../migrations/native/tracing/metadata.ts';
import { readTextFile, type TextFile } from '../text/text-file.ts';
import { attempt } from './file-error.ts';

/** Where in a module's folder the Maven and Gradle switches have the agent write. */
export const AGENT_FOLDERS = ['target/native-agent', 'build/native-agent'] as const;

export function agentFoldersIn(moduleFolder: string): string[] {
  return AGENT_FOLDERS.map((folder) => join(moduleFolder, folder)).filter((folder) => existsSync(folder));
}

/** The metadata files in a folder and below it: the agent writes a folder for each JVM. */
export function readTraces(folder: string): TextFile[] {
  return attempt('read', folder, () => readdirSync(folder, { recursive: true, encoding: 'utf8' }))
    .map((name) => join(folder, name).replaceAll('\\', '/'))
    .filter((path) => METADATA_FILE.test(path))
    .sort()
    .map((path) => attempt('read', path, () => readTextFile(path, readFileSync(path))));
}
