import { z } from 'zod';

const coordinate = z.string().regex(/^[\w.-]+:[\w.*-]+$/);
const moves = z.record(coordinate, coordinate).describe('The first pattern that fits decides');

export const schema = z.strictObject({
  versions: z.record(z.string(), z.string()).describe('By group'),
  springfox: moves,
  swagger: moves.describe('Moved only along with Springfox: on their own they still work'),
  springdoc: moves,
  includes: z.record(coordinate, coordinate).describe('What a library brings along, and so makes needless'),
  springdocTypes: z.record(z.string(), z.string()),
  paths: z.record(z.string(), z.string()).describe('Paths that Springfox served, and the pattern for their successor'),
});

export type OpenApiLibraries = z.infer<typeof schema>;
