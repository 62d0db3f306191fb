import type { FileChange } from '../../../engine/result.ts';
import type { Files } from '../../../project/files.ts';
import { addEntries } from './add-entries.ts';
import type { Entry } from './metadata.ts';
import { isWellFormed, type Registration } from './registration.ts';

// A log names one member at a time, and each round costs a native build: open the whole class at once.
const ALL_MEMBERS = { allDeclaredConstructors: true, allDeclaredMethods: true, allDeclaredFields: true };

/** Metadata for what a native run missed; no change when the module has all of it already. */
export function addRegistrations(
  files: Files,
  moduleDirectory: string,
  registrations: readonly Registration[],
): FileChange[] {
  return addEntries(files, moduleDirectory, registrations.filter(isWellFormed).map(entryOf)).files;
}

// The separate files, because every GraalVM that Spring Boot 3 supports reads them.
function entryOf({ kind, names }: Registration): Entry {
  const [name = ''] = names;
  switch (kind) {
    case 'reflection':
      return { file: 'reflect-config.json', section: [], value: { name, ...(!name.endsWith('[]') && ALL_MEMBERS) } };
    case 'proxy':
      return { file: 'proxy-config.json', section: [], value: { interfaces: names } };
    case 'serialization':
      return { file: 'serialization-config.json', section: ['types'], value: { name } };
    case 'resource':
      return { file: 'resource-config.json', section: ['resources', 'includes'], value: { pattern: `\\Q${name}\\E` } };
    case 'bundle':
      return { file: 'resource-config.json', section: ['bundles'], value: { name } };
  }
}
