import type { ManagedDependencies } from './schemas/generated/managed-dependencies.ts';
import { table } from './table.ts';

/** The versions that the target Boot manages, and those that only Boot 2 did. */
export const managed: () => ManagedDependencies = table('generated/managed-dependencies');

export function managedVersion({ group, artifact }: { group: string; artifact: string }): string | undefined {
  return entryOf(entryOf(managed().dependencies, group), artifact) ?? entryOf(managed().boms, `${group}:${artifact}`);
}

export function managedVersionsOf(group: string): string[] {
  return Object.values(entryOf(managed().dependencies, group) ?? {});
}

/** The version that the Spring Cloud train gives a library. */
export function cloudVersion({ group, artifact }: { group: string; artifact: string }): string | undefined {
  return entryOf(managed().cloud, `${group}:${artifact}`);
}

/** Whether Boot or the Spring Cloud train gives a library its version. */
export function isManaged(library: { group: string; artifact: string }): boolean {
  return (managedVersion(library) ?? cloudVersion(library)) !== undefined;
}

/** The version that Boot 2 last gave a library that the target no longer manages. */
export function droppedVersion({ group, artifact }: { group: string; artifact: string }): string | undefined {
  return entryOf(entryOf(managed().dropped, group), artifact);
}

export function managedPluginVersion(id: string): string | undefined {
  return entryOf(managed().plugins, id);
}

/** The value of one of Boot's version properties, such as `hibernate.version`. */
export function managedProperty(name: string): string | undefined {
  return entryOf(managed().properties, name);
}

/** The last value of a version property that only Boot 2 defined. */
export function droppedProperty(name: string): string | undefined {
  return entryOf(managed().droppedProperties, name);
}

// Keys come from the repository, where `constructor` is a name like any other.
function entryOf<Value>(record: Record<string, Value> | undefined, key: string): Value | undefined {
  return record !== undefined && Object.hasOwn(record, key) ? record[key] : undefined;
}
