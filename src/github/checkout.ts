import type { MigrateOptions } from '../engine/options.ts';
import type { Result } from '../engine/result.ts';
import { Clone } from '../git/clone.ts';
import { checkRepositorySize, LINK_MODE } from '../git/tree.ts';
import type { Folder } from '../jobs/analyser/tasks.ts';
import { InputError } from '../text/input-error.ts';
import { isRefusal } from './api/errors.ts';
import type { Grant } from './api/github.ts';
import { at } from './api/repository.ts';
import type { Target } from './bot.ts';

/** Lends a clone of a branch, which is removed afterwards. Git is given a token for this repository alone. */
export async function withClone<T>(
  target: Target,
  branch: string,
  use: (clone: Clone, grant: Grant) => Promise<T>,
): Promise<T> {
  const { repository, settings, identity, signal } = target;
  checkRepositorySize(repository.bytes, settings.limits);
  const grant = await target.github.grant(target.installationId, repository.id);
  const remote = { url: repository.cloneUrl, token: grant.token };
  return target.scratch.withFolder(async (directory) => {
    target.metrics.clones.inc();
    const clone = await Clone.of(branch, { directory, remote, author: identity, signal }, settings.limits).catch(
      async (error: unknown) => {
        throw (await isEmpty(target)) ? new InputError('no-boot-build', 'The repository is empty') : error;
      },
    );
    return use(clone, grant);
  });
}

/** Works out the migration of a clone, and changes nothing in it. */
export function analyse(target: Target, clone: Clone, options: MigrateOptions): Promise<Result> {
  return target.analyser.run(target.signal, 'migrateFolder', folderOf(target, clone), options);
}

/** A clone as the analyser takes it. */
export function folderOf({ settings }: Target, { directory, entries }: Clone): Folder {
  const links = entries.filter(({ mode }) => mode === LINK_MODE).map(({ path }) => path);
  return { directory, links, fileMegabytes: settings.limits.fileMegabytes };
}

// A size of 0 only means that GitHub has not counted yet, so this is asked only after a clone has failed.
async function isEmpty({ api, repository }: Target): Promise<boolean> {
  return api.rest.git.getRef({ ...at(repository), ref: `heads/${repository.defaultBranch}` }).then(
    () => false,
    (error: unknown) => isRefusal(error, 409, /empty/i),
  );
}
