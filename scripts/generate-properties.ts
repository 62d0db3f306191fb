// Writes rules/generated/properties.json from the configuration metadata in Spring Boot's published jars.
import { readFileSync, writeFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { movedByPattern } from '../src/project/config/key-pattern.ts';
import { isSameKey, joinSegments, segmentsOf } from '../src/project/config/keys.ts';
import type { RetiredKey } from '../src/tables/schemas/generated/properties.ts';
import type { PropertyRules } from '../src/tables/schemas/properties.ts';
import { table } from '../src/tables/table.ts';
import { targets } from '../src/tables/targets.ts';
import { BOOT_2 } from './support/boot-releases.ts';
import { fetchJars } from './support/maven.ts';

// Boot drops a deprecation from its metadata after a few releases, so every line has to be read.
const RELEASES = [...BOOT_2, '3.0.13', '3.1.12', '3.2.12', '3.3.13', '3.4.7', targets().boot];
const MODULES = ['', '-autoconfigure', '-actuator', '-actuator-autoconfigure', '-devtools', '-test-autoconfigure'];
const METADATA = 'META-INF/spring-configuration-metadata.json';
const OUTPUT = new URL('../rules/generated/properties.json', import.meta.url);

// These bind straight to the pool's setters, so the metadata says what a release could describe, not what it reads.
const POOL_KEY = /^spring\.datasource\.(?:dbcp2|hikari|oracleucp|tomcat)\./;

interface Property {
  readonly name: string;
  readonly type?: string;
  readonly deprecation?: { readonly level?: string; readonly replacement?: string; readonly reason?: string };
}

interface Release {
  readonly line: string;
  readonly properties: ReadonlyMap<string, Property>;
}

function readRelease(version: string): Release {
  const jars = fetchJars(MODULES.map((module) => `org.springframework.boot:spring-boot${module}:${version}`));
  const properties = jars.flatMap((jar) => {
    const metadata = unzipSync(readFileSync(jar), { filter: ({ name }) => name === METADATA })[METADATA];
    return metadata === undefined ? [] : (JSON.parse(strFromU8(metadata)) as { properties: Property[] }).properties;
  });
  const line = version.split('.').slice(0, 2).join('.');
  return { line, properties: new Map(properties.map((property) => [property.name, property])) };
}

const releases = RELEASES.map(readRelease);
const target = releases.at(-1) as Release;
const { families } = table<PropertyRules>('properties')();

function hasEffect(release: Release, name: string): boolean {
  const property = release.properties.get(name);
  return property !== undefined && property.deprecation?.level !== 'error';
}

function isCurrent(name: string): boolean {
  return target.properties.has(name) && target.properties.get(name)?.deprecation === undefined;
}

/** What the latest release that says anything about it says. */
function latest<Value>(name: string, read: (property: Property) => Value | undefined): Value | undefined {
  const said = releases.flatMap(({ properties }) => properties.get(name) ?? []).map(read);
  return said.findLast((value) => value !== undefined);
}

function replacementOf(name: string, visited: readonly string[] = []): string | undefined {
  const inFamily = families.map((family) => movedByPattern(segmentsOf(name), family)).find(Boolean);
  const candidates = [latest(name, ({ deprecation }) => deprecation?.replacement), inFamily && joinSegments(inFamily)];
  for (const next of candidates) {
    if (next === undefined || visited.includes(next)) continue;
    const end = isCurrent(next) ? next : replacementOf(next, [...visited, name]);
    if (end !== undefined) return end;
    if (hasEffect(target, next)) return next;
  }
  return undefined;
}

/** A type without what does not change how a value is written: packages, outer classes, and being a list. */
function shapeOf(type: string | undefined): string | undefined {
  return type?.replace(/(?:\w+[.$])+/g, '').replace(/^(?:List|Set)<(.*)>$|^(.*)\[\]$/, '$1$2');
}

function retire(name: string): RetiredKey | undefined {
  const lastRead = releases.findLast((release) => hasEffect(release, name));
  const to = replacementOf(name);
  // `keystore` became `key-store`, which Boot binds alike.
  if (to !== undefined && isSameKey(to, name)) return undefined;
  // Keys that came with Boot 3 cannot occur, and of Boot 1's only those matter that the target still complains about.
  const isOfBoot2 = releases.some((release) => release.line.startsWith('2.') && release.properties.has(name));
  if (!isOfBoot2 || (lastRead === undefined && !target.properties.has(name))) return undefined;
  if (to === undefined && (lastRead === target || POOL_KEY.test(name))) return undefined;

  const type = lastRead?.properties.get(name)?.type;
  const [from, into] = [shapeOf(type), shapeOf(target.properties.get(to ?? '')?.type)];
  return {
    until: lastRead?.line ?? '1.5',
    to,
    reason: to === undefined ? latest(name, ({ deprecation }) => deprecation?.reason) : undefined,
    isMap: latest(name, (property) => property.type)?.startsWith('java.util.Map') || undefined,
    isRetyped: (from !== undefined && into !== undefined && from !== into) || undefined,
  };
}

const names = [...new Set(releases.flatMap(({ properties }) => [...properties.keys()]))].sort();
const rows = names
  .filter((name) => !isCurrent(name))
  .flatMap((name) => {
    const retired = retire(name);
    return retired === undefined ? [] : [`    ${JSON.stringify(name)}: ${JSON.stringify(retired)}`];
  });
writeFileSync(OUTPUT, `{\n  "boot": "${targets().boot}",\n  "keys": {\n${rows.join(',\n')}\n  }\n}\n`);
console.log(`Wrote ${rows.length} keys to rules/generated/properties.json`);
