import { z } from 'zod';

const pattern = z
  .string()
  .regex(/^[\w.*-]+:[\w.*-]+$/)
  .describe('`group:artifact`, with `*` for any text');
const patterns = z.array(pattern).min(1);
const words = z.array(z.string()).min(1);
const version = z.string().describe("A version, or `${name}` for one of Boot's version properties");

/** Every field must hold, for a module and the modules that it depends on. */
const condition = z.strictObject({
  has: z.array(patterns).optional().describe('A declared dependency out of each list'),
  below: z.string().optional().describe('The first of these is of an older version than this'),
  lacks: patterns.optional(),
  excludesNot: pattern.optional().describe('No declared dependency excludes this'),
  plugins: words.optional().describe('The module runs one of these, by Maven artifact or Gradle id'),
  imports: words.optional().describe('A source file imports from one of these packages or types'),
  mentions: words.optional().describe('A source or configuration file contains one of these'),
  file: z.string().optional().describe('A regular expression that the path of a file matches'),
  bootBelow: z.string().optional().describe('The Boot version before migration'),
});

const report = z.strictObject({
  message: z.string().describe('Follows the name of the dependency'),
  fix: z.string(),
  blocks: z
    .union([z.literal(true), condition])
    .optional()
    .describe('When it is a blocker; otherwise it is for review'),
});

/** What happens to a declared dependency. The first row that fits counts; one that changes nothing accepts it as it is. */
const move = z.strictObject({
  match: patterns,
  below: z.string().optional().describe('Only for older versions than this'),
  when: condition.optional(),
  to: z.union([pattern, z.null()]).optional().describe('The new coordinate, where `*` keeps that part; `null` removes'),
  version: version.optional().describe('The least version. Without one, a new coordinate is left to the BOMs'),
  example: pattern.optional().describe('One coordinate that a `match` with `*` stands for, to check that it resolves'),
  classifier: z.string().optional(),
  stays: z.literal(true).optional().describe('It keeps its version, even one that it shared with a library that moves'),
  type: z.literal('pom').optional(),
  report: report.optional(),
});

/** A dependency that a module has to declare now. */
const need = z.strictObject({
  add: pattern,
  version: version.optional(),
  classifier: z.string().optional(),
  scope: z.enum(['runtime', 'test', 'processor']).optional(),
  when: condition,
});

export const schema = z.array(
  z.strictObject({
    id: z
      .string()
      .regex(/^[a-z\d-]+$/)
      .describe('The rule is `build/<id>`'),
    reason: z.string(),
    guide: z.url(),
    moves: z.array(move).optional(),
    needs: z.array(need).optional(),
  }),
);

export type Library = z.infer<typeof schema>[number];
export type Condition = z.infer<typeof condition>;
export type Move = z.infer<typeof move>;
export type Need = z.infer<typeof need>;
