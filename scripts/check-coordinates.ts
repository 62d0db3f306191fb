// Resolves every coordinate that rules/ can write, with all that it depends on.
// Arguments narrow it to coordinates that contain one of them; --gradle-plugins checks Gradle's plugins instead.
import { parseArgs } from 'node:util';
import { targets } from '../src/tables/targets.ts';
import { unresolvable } from './support/maven.ts';
import { gradlePluginCoordinates, writtenCoordinates } from './support/written-coordinates.ts';

const boms = [
  `org.springframework.boot:spring-boot-dependencies:${targets().boot}`,
  `org.springframework.cloud:spring-cloud-dependencies:${targets().cloud}`,
];
const { values, positionals: words } = parseArgs({
  options: { 'gradle-plugins': { type: 'boolean' } },
  allowPositionals: true,
});
const all = values['gradle-plugins'] ? gradlePluginCoordinates() : writtenCoordinates();
const chosen = all.filter(({ coordinate }) => words.length === 0 || words.some((word) => coordinate.includes(word)));

const failed = (['jar', 'pom'] as const).flatMap((type) => {
  const coordinates = chosen.filter((entry) => entry.type === type).map(({ coordinate }) => coordinate);
  return coordinates.length === 0 ? [] : unresolvable(coordinates, type, boms);
});
for (const coordinate of failed) console.error(`does not resolve: ${coordinate}`);
console.log(`${chosen.length - failed.length} passed, ${failed.length} failed`);
process.exitCode = failed.length > 0 ? 1 : 0;
