import type { Api } from './client.ts';
import { Gone, unless } from './errors.ts';

export interface RepositoryName {
  readonly id: number;
  readonly owner: string;
  readonly repo: string;
}

/** From the widest audience to the narrowest. */
const VISIBILITIES = ['public', 'internal', 'private'] as const;

export interface Repository extends RepositoryName {
  readonly url: string;
  readonly cloneUrl: string;
  readonly defaultBranch: string;
  readonly visibility: (typeof VISIBILITIES)[number];
  /** Archived, or disabled by GitHub. */
  readonly readOnly: boolean;
  readonly fork: boolean;
  readonly hasIssues: boolean;
  readonly bytes: number;
  readonly pushedAt: string | null;
  /** Pull requests are counted too. */
  readonly openIssues: number;
}

type Described =
  | Awaited<ReturnType<Api['rest']['repos']['get']>>['data']
  | Awaited<ReturnType<Api['rest']['apps']['listReposAccessibleToInstallation']>>['data']['repositories'][number];

export function nameOf({ id, owner, repo }: RepositoryName): RepositoryName {
  return { id, owner, repo };
}

/** The parameters that name a repository in a request. */
export function at({ owner, repo }: RepositoryName): { owner: string; repo: string } {
  return { owner, repo };
}

export async function findRepository(api: Api, owner: string, repo: string): Promise<Repository | undefined> {
  const found = await unless([404], api.rest.repos.get({ owner, repo }));
  return found && repositoryOf(found.data);
}

/** The repository as it is now. A rename is followed, but not to another repository that has taken the name. */
export async function currentRepository(api: Api, { id, owner, repo }: RepositoryName): Promise<Repository> {
  const repository = await findRepository(api, owner, repo);
  if (repository?.id !== id) throw new Gone('The repository is deleted, or the App has lost access to it');
  return repository;
}

export async function listRepositories(api: Api): Promise<Repository[]> {
  const listed = await api.paginate(api.rest.apps.listReposAccessibleToInstallation, { per_page: 100 }, ({ data }) =>
    (data as unknown as Described[]).map(repositoryOf),
  );
  // A repository that is created while the pages are read pushes another onto two of them.
  return [...new Map(listed.map((repository) => [repository.id, repository])).values()];
}

/** Whether a repository may be named in another: never in one with a wider audience. */
export function mayBeShown(repository: Repository, place: Repository): boolean {
  return VISIBILITIES.indexOf(repository.visibility) <= VISIBILITIES.indexOf(place.visibility);
}

/** Where a file, or a line of it, is shown at a commit. */
export function linkerOf({ url }: Repository, sha: string): (place: { path: string; line?: number }) => string {
  return ({ path, line }) =>
    `${url}/blob/${sha}/${path.split('/').map(encodeURIComponent).join('/')}${line === undefined ? '' : `#L${line}`}`;
}

function repositoryOf(data: Described): Repository {
  return {
    id: Number(data.id),
    owner: data.owner.login,
    repo: data.name,
    url: data.html_url,
    cloneUrl: data.clone_url,
    defaultBranch: data.default_branch,
    visibility: data.visibility === 'internal' ? 'internal' : data.private ? 'private' : 'public',
    readOnly: data.archived || data.disabled,
    fork: data.fork,
    hasIssues: data.has_issues,
    bytes: data.size * 1024,
    pushedAt: data.pushed_at,
    openIssues: data.open_issues_count,
  };
}
