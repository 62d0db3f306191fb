import type { LibraryType } from '../../../../tables/schemas/native-types.ts';
import { nativeTypes } from '../tables.ts';

/** What is known of a type of the JDK or a library. */
export function libraryType(qualifiedName: string): LibraryType {
  const { types } = nativeTypes();
  const entry = Object.hasOwn(types, qualifiedName) ? types[qualifiedName] : undefined;
  return (entry?.like === undefined ? entry : types[entry.like]) ?? {};
}

/** Whether serializers have built-in support for a library's type, so that they never reflect on it. */
export function isBuiltIn(qualifiedName: string): boolean {
  return nativeTypes().builtInPackages.some((prefix) => qualifiedName.startsWith(`${prefix}.`));
}
