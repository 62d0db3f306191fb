import type { BareRepository } from './bare-repository.ts';

export interface User {
  id: number;
  login: string;
  type: 'User' | 'Bot';
}

export interface Comment {
  id: number;
  user: User;
  body: string;
  reactions: Set<string>;
}

export interface Issue extends Comment {
  number: number;
  title: string;
  state: 'open' | 'closed';
  comments: Comment[];
  labels: string[];
  edits: number;
  pull?: { head: string; base: string; draft: boolean; merged: boolean; reviewers: string[] };
}

export interface CheckRun {
  id: number;
  sha: string;
  name: string;
  app: string;
  /** None while it runs. */
  conclusion: string | null;
  log: string;
}

export interface RepositorySettings {
  defaultBranch: string;
  visibility: 'public' | 'internal' | 'private';
  archived: boolean;
  fork: boolean;
  hasIssues: boolean;
  hasDrafts: boolean;
  kilobytes: number;
  /** By login. Anybody else may read. */
  access: Record<string, 'admin' | 'write' | 'read'>;
  /** `ruleset` can be seen through the API; `protection` only refuses. */
  signatures?: 'ruleset' | 'protection';
  /** A ruleset forbids new branches. */
  frozen?: boolean;
  /** The tree is too big to list. */
  truncated?: boolean;
  /** How many more times a pull request's `mergeable` is not yet known. */
  mergeableUnknown?: number;
}

export interface Repository extends RepositorySettings {
  id: number;
  name: string;
  formerNames: string[];
  git: BareRepository;
  pushedAt: string;
  issues: Issue[];
  checkRuns: CheckRun[];
  signed: Set<string>;
}

export const ACCOUNT = 'acme';
export const APP = { id: 7, slug: 'bootlift-test' };
export const BOT: User = { id: 70, login: `${APP.slug}[bot]`, type: 'Bot' };
export const WRITER: User = { id: 1, login: 'writer', type: 'User' };
export const READER: User = { id: 2, login: 'reader', type: 'User' };

// The shapes below have the fields that Bootlift reads, under GitHub's names.

export function repositoryJson(url: string, repository: Repository) {
  const { id, name, visibility, archived, fork } = repository;
  return {
    id,
    name,
    full_name: `${ACCOUNT}/${name}`,
    owner: { login: ACCOUNT },
    html_url: `${url}/${ACCOUNT}/${name}`,
    clone_url: `${url}/${ACCOUNT}/${name}.git`,
    default_branch: repository.defaultBranch,
    private: visibility !== 'public',
    visibility,
    archived,
    disabled: false,
    fork,
    has_issues: repository.hasIssues,
    size: repository.kilobytes,
    pushed_at: repository.pushedAt,
    open_issues_count: repository.issues.filter(({ state }) => state === 'open').length,
  };
}

export function commentJson({ id, user, body }: Comment) {
  return { id, user, body };
}

export function issueJson(url: string, repository: Repository, issue: Issue) {
  const { number, title, state, pull } = issue;
  const html_url = `${url}/${ACCOUNT}/${repository.name}/${pull ? 'pull' : 'issues'}/${number}`;
  return { ...commentJson(issue), number, title, state, html_url, ...(pull && { pull_request: { html_url } }) };
}

export function pullJson(url: string, repository: Repository, issue: Issue) {
  const { head, base, draft, merged } = issue.pull!;
  return {
    ...issueJson(url, repository, issue),
    node_id: `PR_${issue.id}`,
    draft,
    merged_at: merged ? repository.pushedAt : null,
    head: { ref: head, sha: repository.git.head(head), repo: { id: repository.id } },
    base: { ref: base },
  };
}
