import type { Coordinate } from '../../project/module.ts';
import { managedProperty } from '../../tables/managed.ts';

export function nameOf({ group, artifact }: Coordinate): string {
  return `${group}:${artifact}`;
}

export function coordinateOf(name: string): Coordinate {
  const [group = '', artifact = ''] = name.split(':');
  return { group, artifact };
}

/** A version from a table, where `${name}` stands for one of Boot's version properties. */
export function tableVersion(version: string | undefined): string | undefined {
  return version?.startsWith('${') ? managedProperty(version.slice(2, -1)) : version;
}
