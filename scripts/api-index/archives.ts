import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join, sep } from 'node:path';
import type { Archive } from './classpath.ts';

const JDK_MODULES = ['base', 'desktop', 'logging', 'management', 'naming', 'rmi', 'sql', 'transaction.xa', 'xml'];

/** Reads the coordinates of jars from their places in the local Maven repository. One of them is `spring-core`. */
export function archivesOf(jars: readonly string[]): Archive[] {
  const anchor = join('org', 'springframework', 'spring-core', sep);
  const repositoryLength = Math.max(...jars.map((path) => path.lastIndexOf(anchor)));
  return jars
    .filter((path) => path.endsWith('.jar'))
    .map((path) => {
      const folders = path.slice(repositoryLength).split(sep).slice(0, -1);
      const [artifact = '', version = ''] = folders.slice(-2);
      return { path, group: folders.slice(0, -2).join('.'), artifact, version };
    });
}

/** A method that a library type now inherits from the JDK is not gone, so the JDK's types are read too. */
export function jdkArchives(): Archive[] {
  const { stderr } = spawnSync('java', ['-XshowSettings:properties', '-version'], { encoding: 'utf8' });
  const folder = join(/java\.home = (.*)/.exec(stderr ?? '')?.[1] ?? '', 'jmods');
  if (!existsSync(folder)) throw new Error('This script needs the `java` on PATH to be a JDK with a `jmods` folder.');
  return JDK_MODULES.map((name) => ({
    path: join(folder, `java.${name}.jmod`),
    group: '',
    artifact: name,
    version: '',
  }));
}
