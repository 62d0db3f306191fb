import { STAGES } from '../../engine/result.ts';
import { LINK_MODE, MEGABYTE } from '../../git/tree.ts';
import { startingVersions } from '../../report/wording.ts';
import { InputError } from '../../text/input-error.ts';
import { unless } from '../api/errors.ts';
import { at } from '../api/repository.ts';
import type { Target } from '../bot.ts';
import type { Standing } from '../store/survey.ts';

// What the API can tell about a repository, so that most need no clone.

export interface Listing {
  readonly sha: string;
  /** When it is not, nothing can be concluded from a file's absence. */
  readonly complete: boolean;
  readonly files: readonly {
    readonly path: string;
    readonly sha: string;
    readonly size?: number;
    readonly mode: string;
  }[];
}

const BUILD = /(^|\/)(pom\.xml|build\.gradle(\.kts)?)$/;
const BUILD_INPUT = /(^|\/)(pom\.xml|gradle\.properties|\.mvn\/maven\.config)$|\.(gradle|gradle\.kts|versions\.toml)$/;
const BUILD_LOGIC = /(^|\/)(buildSrc|build-logic)\//;
/** Beyond this many requests, a clone is cheaper. */
const MOST_FILES = 12;

/** None for an empty repository. */
export async function listFiles({ api, repository }: Target): Promise<Listing | undefined> {
  const request = { ...at(repository), tree_sha: repository.defaultBranch, recursive: 'true' };
  const tree = (await unless([404, 409], api.rest.git.getTree(request)))?.data;
  return tree && { sha: tree.sha, complete: !tree.truncated, files: tree.tree.filter(({ type }) => type === 'blob') };
}

export function mayHaveBuild({ complete, files }: Listing): boolean {
  return !complete || files.some(({ path }) => BUILD.test(path));
}

/** What the build files alone settle. None when the repository may hold a Boot 2 build. */
export async function standingFromBuildFiles(
  target: Target,
  { complete, files }: Listing,
): Promise<Standing | undefined> {
  const inputs = files.filter(({ path, mode }) => BUILD_INPUT.test(path) && mode !== LINK_MODE);
  const isSmall = inputs.length <= MOST_FILES && inputs.every(({ size = 0 }) => size < MEGABYTE);
  if (!complete || !isSmall || files.some(({ path }) => BUILD_LOGIC.test(path))) return undefined;

  const contents = new Map<string, Buffer>();
  for (const { path, sha } of inputs) {
    const { data } = await target.api.rest.git.getBlob({ ...at(target.repository), file_sha: sha });
    contents.set(path, Buffer.from(data.content, 'base64'));
  }
  // Without its zero bytes, UTF-16 reads as ASCII.
  const text = Buffer.concat([...contents.values()])
    .toString('latin1')
    .replaceAll('\0', '');
  if (!/spring/i.test(text)) return { kind: 'skipped', reason: 'no-boot' };

  try {
    const result = await target.analyser.run(target.signal, 'migrateFiles', contents, { skip: STAGES });
    return result.outcome === 'already-boot-3' ? { kind: 'boot-3', boot: startingVersions(result.builds) } : undefined;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (error.problem === 'boot-1' || error.problem === 'unsupported') throw error;
    const hasNoBoot = error.problem === 'no-boot-build' && !/spring(framework)?.?boot/i.test(text);
    return hasNoBoot ? { kind: 'skipped', reason: 'no-boot' } : undefined;
  }
}
