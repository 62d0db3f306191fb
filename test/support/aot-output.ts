import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The hints that Maven's AOT processing wrote for a module. A kind without any is empty. */
export function aotOutputOf(moduleDirectory: string) {
  const folder = join(moduleDirectory, 'target/spring-aot/main/resources/META-INF/native-image');
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  const read = (name: string, empty: unknown) => {
    const path = join(folder, paths.find((candidate) => candidate.endsWith(name)) ?? name);
    return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : empty;
  };
  const { resources, bundles = [] } = read('resource-config.json', {});
  const byName = (entries: { name: string }[]) => Object.fromEntries(entries.map((entry) => [entry.name, entry]));
  return {
    reflection: byName(read('reflect-config.json', [])),
    jni: byName(read('jni-config.json', [])),
    serialization: byName(read('serialization-config.json', [])),
    proxies: read('proxy-config.json', []),
    resources: resources?.includes ?? [],
    bundles,
  };
}
