// Resolves, with all that it depends on, every coordinate that rules/ can write. Arguments narrow it to those containing one of them.
import { targets } from '../src/tables/targets.ts';
import { unresolvable } from './support/maven.ts';
import { writtenCoordinates } from './support/written-coordinates.ts';

const boms = [
  `org.springframework.boot:spring-boot-dependencies:${targets().boot}`,
  `org.springframework.cloud:spring-cloud-dependencies:${targets().cloud}`,
];
const words = process.argv.slice(2);
const chosen = writtenCoordinates().filter(
  ({ coordinate }) => words.length === 0 || words.some((word) => coordinate.includes(word)),
);

const failed = (['jar', 'pom'] as const).flatMap((type) => {
  const coordinates = chosen.filter((entry) => entry.type === type).map(({ coordinate }) => coordinate);
  return unresolvable(coordinates, type, boms);
});
for (const coordinate of failed) console.error(`does not resolve: ${coordinate}`);
console.log(`${chosen.length - failed.length} passed, ${failed.length} failed`);
process.exitCode = failed.length > 0 ? 1 : 0;
