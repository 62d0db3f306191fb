import { z } from 'zod';
import { JAVA_VERSIONS } from '../../engine/options.ts';

export const CONFIG_PATH = '.github/bootlift.yml';
/** The repository whose file is the organisation's. */
export const ORGANISATION_REPOSITORY = '.github';
const MAX_HINT_ROUNDS = 3;

const SWEEP_MODES = ['report', 'pull-requests', 'off'] as const;
export type SweepMode = (typeof SWEEP_MODES)[number];

function list(item: z.ZodString = z.string().min(1)): z.ZodArray<z.ZodString> {
  return z.array(item).max(100);
}

const limits = z.strictObject({
  pullRequestsPerSweep: z
    .int()
    .min(0)
    .max(50)
    .describe('Organisation only. The most pull requests that one sweep opens.'),
  openPullRequests: z
    .int()
    .min(0)
    .describe('Organisation only. A sweep opens no pull request while this many are open.'),
  hintRounds: z
    .int()
    .min(0)
    .max(MAX_HINT_ROUNDS)
    .describe('The most commits of hints that failed checks add to a branch.'),
});

const config = z.strictObject({
  version: z.literal(1).describe('The version of this format.'),
  sweep: z.enum(SWEEP_MODES).describe('Whether a sweep only reports, also opens pull requests, or does nothing.'),
  include: list().describe('Organisation only. The repositories to sweep, as names in which * matches anything.'),
  exclude: list().describe('Organisation only. Repositories to leave out of sweeps.'),
  dashboard: z
    .union(
      [z.string().regex(/^[\w.-]+$/), z.literal(false)],
      'must be the name of a repository, without its owner, or false',
    )
    .describe('Organisation only. The repository that holds the dashboard issue, or false for none.'),
  java: z.literal(JAVA_VERSIONS).describe('The least Java version to end on.'),
  native: z.boolean().describe('Whether to prepare for GraalVM native image.'),
  skip: list().describe('Rule ids and stage names to leave out.'),
  skipPaths: list().describe('Files to leave as they are, as .gitignore patterns.'),
  labels: list(z.string().min(1).max(50)).describe('Labels for a new pull request.'),
  reviewers: list(
    z.string().regex(/^[\w.-]+(\/[\w.-]+)?$/, 'must be a login or organisation/team, without @'),
  ).describe('Reviewers for a new pull request: logins, and teams as organisation/team.'),
  signedCommits: z.boolean().describe('Always commit through the API, so that GitHub signs the commits.'),
  limits,
});

export const configFile = config.extend({ limits: limits.partial() }).partial();

export type Config = z.infer<typeof config>;
export type ConfigFile = z.infer<typeof configFile>;

export const ORGANISATION_KEYS = [
  'include',
  'exclude',
  'dashboard',
  'limits.pullRequestsPerSweep',
  'limits.openPullRequests',
];

export const DEFAULT_CONFIG: Config = {
  version: 1,
  sweep: 'report',
  include: ['*'],
  exclude: [],
  dashboard: ORGANISATION_REPOSITORY,
  java: 17,
  native: true,
  skip: [],
  skipPaths: [],
  labels: [],
  reviewers: [],
  signedCommits: false,
  limits: { pullRequestsPerSweep: 10, openPullRequests: 50, hintRounds: MAX_HINT_ROUNDS },
};

/** A key of the file replaces the same key below it, lists included. */
export function layer(below: Config, file: ConfigFile): Config {
  return { ...below, ...file, limits: { ...below.limits, ...file.limits } };
}

export function configJsonSchema(): object {
  return z.toJSONSchema(configFile.meta({ title: CONFIG_PATH }), { target: 'draft-7' });
}
