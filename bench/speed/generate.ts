import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { openSnapshot } from '../../src/workspace/snapshot.ts';
import { mainSources, testSources } from './feature.ts';

const SEED = join(import.meta.dirname, '../../fixtures/bookshelf');
const FILES_IN_A_MODULE = 300;

/**
 * A Boot 2 project of exactly that many source files. Each module is the bookshelf application, with its security,
 * configuration and hints to migrate, filled up with generated features.
 */
export function generateProject(directory: string, sourceFiles: number): void {
  const write = (path: string, content: string | Uint8Array): void => {
    mkdirSync(dirname(join(directory, path)), { recursive: true });
    writeFileSync(join(directory, path), content);
  };
  const seed = openSnapshot(SEED);
  const modules = Array.from({ length: Math.ceil(sourceFiles / FILES_IN_A_MODULE) }, (_, index) => `shop${index}`);
  write('pom.xml', aggregatorOf(modules));
  for (const module of modules) {
    const renamed = (text: string): string => text.replaceAll('bookshelf', module);
    for (const path of seed.paths)
      write(`${module}/${renamed(path)}`, renamed(Buffer.from(seed.read(path)).toString()));
    const missing = sourceFiles / modules.length - seed.paths.filter((path) => path.endsWith('.java')).length;
    for (const [path, text] of featureFiles(module, missing)) write(`${module}/${path}`, text);
  }
}

function featureFiles(module: string, count: number): [string, string][] {
  const files: [string, string][] = [];
  for (let feature = 0; files.length < count; feature++) {
    const packageName = `com.example.${module}.feature${feature}`;
    const name = `Item${feature}Of${module}`;
    for (const [sourceSet, sources] of Object.entries({ main: mainSources(name), test: testSources(name) })) {
      for (const [type, text] of Object.entries(sources)) {
        files.push([
          `src/${sourceSet}/java/${packageName.replaceAll('.', '/')}/${type}.java`,
          `package ${packageName};\n\n${text}\n`,
        ]);
      }
    }
  }
  return files.slice(0, count);
}

function aggregatorOf(modules: readonly string[]): string {
  return `<project>
    <modelVersion>4.0.0</modelVersion>
    <groupId>com.example</groupId>
    <artifactId>shops</artifactId>
    <version>1.0.0</version>
    <packaging>pom</packaging>
    <modules>
${modules.map((module) => `        <module>${module}</module>`).join('\n')}
    </modules>
</project>
`;
}
