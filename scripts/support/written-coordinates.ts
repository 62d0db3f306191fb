import { readdirSync } from 'node:fs';
import { coordinateOf, nameOf, tableVersion } from '../../src/migrations/build/coordinates.ts';
import { targetOf } from '../../src/migrations/build/libraries/move.ts';
import { libraries } from '../../src/migrations/build/libraries/table.ts';
import { pluginRows, targetVersionOf } from '../../src/migrations/build/maven/plugins.ts';
import { managed, managedProperty } from '../../src/tables/managed.ts';
import type { GradleTable } from '../../src/tables/schemas/gradle.ts';
import type { Move } from '../../src/tables/schemas/libraries.ts';
import type { OpenApiLibraries } from '../../src/tables/schemas/openapi-libraries.ts';
import { table } from '../../src/tables/table.ts';

/** `group:artifact:version:classifier`, with an empty version where the BOMs of Boot and Spring Cloud give it. */
export interface WrittenCoordinate {
  readonly coordinate: string;
  readonly type: 'jar' | 'pom';
}

/** Every coordinate that a row of `rules/` can put into a build. */
export function writtenCoordinates(): WrittenCoordinate[] {
  const all = [
    ...libraries().flatMap(({ moves = [] }) => moves.flatMap(writtenBy)),
    ...libraries().flatMap(({ needs = [] }) =>
      needs.map(({ add, version, classifier }) => written(add, tableVersion(version), classifier)),
    ),
    ...pluginRows().map((row) => written(row.to ?? row.id, targetVersionOf(row))),
    ...openApiLibraries(),
    ...tableNames().flatMap((name) => spelledOutIn(table(name)())),
  ];
  return [...new Map(all.map((entry) => [entry.coordinate, entry])).values()];
}

/** Many are published on Gradle's Plugin Portal alone, which Maven has to be told about. */
export function gradlePluginCoordinates(): WrittenCoordinate[] {
  return table<GradleTable>('gradle')().plugins.flatMap(({ artifacts: [artifact] = [], version, managedBy = '' }) => {
    const target = version ?? managedProperty(managedBy);
    return artifact === undefined || target === undefined ? [] : { coordinate: `${artifact}:${target}`, type: 'pom' };
  });
}

function openApiLibraries(): WrittenCoordinate[] {
  const { versions, springfox, swagger, springdoc } = table<OpenApiLibraries>('openapi-libraries')();
  const names = [springfox, swagger, springdoc].flatMap((successors) => Object.values(successors));
  return names.map((name) => written(name, versions[coordinateOf(name).group]));
}

function writtenBy(move: Move): WrittenCoordinate[] {
  if (move.to === null || (move.to ?? move.version ?? move.classifier) === undefined) return [];
  const targets = [...move.match, ...(move.example === undefined ? [] : [move.example])].map((name) =>
    nameOf(targetOf(move, coordinateOf(name))),
  );
  const concrete = targets.filter((name) => !name.includes('*'));
  if (concrete.length < targets.length && move.example === undefined) {
    throw new Error(`The row for ${move.match.join(', ')} in rules/libraries.json needs an \`example\`.`);
  }
  return concrete.map((name) => ({
    ...written(name, tableVersion(move.version), move.classifier),
    ...(move.type && { type: move.type }),
  }));
}

/** In the other tables, a coordinate to write is any object with a `group` and an `artifact`. */
function spelledOutIn(value: unknown): WrittenCoordinate[] {
  if (typeof value !== 'object' || value === null) return [];
  const { group, artifact, version, classifier } = value as Record<string, string | undefined>;
  const own =
    typeof group === 'string' && typeof artifact === 'string'
      ? [written(`${group}:${artifact}`, version, classifier)]
      : [];
  return [...own, ...Object.values(value).flatMap(spelledOutIn)];
}

function written(name: string, version = '', classifier = ''): WrittenCoordinate {
  const isBom = /-(?:bom|dependencies)$/.test(name) || name in managed().boms;
  return { coordinate: [name, version, classifier].join(':').replace(/:+$/, ''), type: isBom ? 'pom' : 'jar' };
}

function tableNames(): string[] {
  const names = readdirSync(new URL('../../rules', import.meta.url));
  return names.filter((name) => name.endsWith('.json')).map((name) => name.slice(0, -'.json'.length));
}
