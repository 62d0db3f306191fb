import type { IncomingMessage } from 'node:http';
import { checkAppToken, type Token } from './credentials.ts';
import { serveGit } from './git-http.ts';
import type { LocalGitHub } from './local-github.ts';
import { ACCOUNT } from './model.ts';
import { findRoute, violationsOf } from './openapi.ts';
import { graphql } from './operations/pulls.ts';
import { operations } from './operations.ts';
import { found, Refusal } from './refusal.ts';

export interface Reply {
  status: number;
  headers: Record<string, string>;
  body: Buffer | string;
}

/** A request that has been recognised, and not yet carried out. */
export interface Step {
  /** An OpenAPI operation id, `graphql`, `logs`, or `git:refs`, `git:fetch` or `git:push`. */
  name: string;
  repository: string | undefined;
  writes: boolean;
  /** Whether it counts against the installation's rate limits. */
  metered: boolean;
  perform(): Reply | Promise<Reply>;
}

export function jsonReply(status: number, value: unknown, headers: Record<string, string> = {}): Reply {
  return {
    status,
    headers: { 'content-type': 'application/json; charset=utf-8', ...headers },
    body: JSON.stringify(value) ?? '',
  };
}

export function stepOf(github: LocalGitHub, request: IncomingMessage, body: Buffer): Step {
  const url = new URL(request.url!, github.url);
  const plain = { repository: undefined, writes: false, metered: false };
  const [, name] = /^\/[^/]+\/([^/]+)\.git\//.exec(url.pathname) ?? [];
  if (name !== undefined) return gitStep(github, request, body, name);
  if (url.pathname === '/api/graphql') {
    const perform = () => {
      github.tokens.check(request.headers.authorization, 'pull_requests:write');
      return jsonReply(200, graphql(github, JSON.parse(body.toString())));
    };
    return { ...plain, name: 'graphql', writes: true, metered: true, perform };
  }
  const run = github.repositories
    .flatMap(({ checkRuns }) => checkRuns)
    .find(({ id }) => url.pathname === `/logs/${id}`);
  if (run !== undefined) {
    return {
      ...plain,
      name: 'logs',
      perform: () => ({ status: 200, headers: { 'content-type': 'text/plain' }, body: run.log }),
    };
  }
  return apiStep(github, request, url, body.length === 0 ? {} : JSON.parse(body.toString()));
}

function gitStep(github: LocalGitHub, request: IncomingMessage, body: Buffer, name: string): Step {
  const isPush = request.url!.includes('git-receive-pack');
  const writes = isPush && request.method === 'POST';
  const perform = async () => {
    const token = github.tokens.check(request.headers.authorization, isPush ? 'contents:write' : 'contents:read');
    const repository = repositoryFor(github, token, name);
    const reply = await serveGit(request, body, { root: github.directory, repository, token });
    if (writes) github.notePush(repository);
    return reply;
  };
  const step = writes ? 'git:push' : request.method === 'POST' ? 'git:fetch' : 'git:refs';
  return { name: step, repository: name, writes, metered: false, perform };
}

function apiStep(github: LocalGitHub, request: IncomingMessage, url: URL, body: object): Step {
  const route = findRoute(request.method!, url, url.pathname.replace(/^\/api\/v3/, ''));
  if (route === undefined) throw new Error(`${request.method} ${url.pathname} is not an operation that is served`);
  const { id, parameters } = route;
  github.violations.push(...violationsOf(id, parameters, body));
  const { needs, run } = operations[id]!;
  const writes = request.method !== 'GET';
  const metered = needs !== 'app' && needs !== 'nothing';

  const perform = () => {
    if (needs === 'app') checkAppToken(request.headers.authorization);
    const token = metered ? github.tokens.check(request.headers.authorization, needs) : undefined;
    const renamed = github.repositories.find(({ formerNames }) => formerNames.includes(parameters.repo ?? ''));
    if (renamed !== undefined) {
      const location = url.href.replace(`/${ACCOUNT}/${parameters.repo}`, `/${ACCOUNT}/${renamed.name}`);
      return jsonReply(writes ? 307 : 301, { message: 'Moved Permanently' }, { location });
    }
    const repository = parameters.repo === undefined ? undefined : repositoryFor(github, token!, parameters.repo);
    if (writes && repository?.archived) throw new Refusal(403, 'Repository was archived so is read-only.');

    let status = request.method === 'POST' ? 201 : 200;
    const headers: Record<string, string> = {};
    const respond = (otherStatus: number, more = {}) => {
      status = otherStatus;
      Object.assign(headers, more);
    };
    const page = <T>(items: T[]) =>
      pageOf(items, url, id === 'apps/list-webhook-deliveries' ? 'cursor' : 'page', headers);
    const value = run({ github, parameters, body, repository: repository!, page, respond });
    return jsonReply(status, value, headers);
  };
  return { name: id, repository: parameters.repo, writes, metered, perform };
}

function repositoryFor(github: LocalGitHub, { repositoryIds }: Token, name: string) {
  return found(
    github.repositories.find(
      (repository) => repository.name === name && (repositoryIds?.includes(repository.id) ?? true),
    ),
  );
}

function pageOf<T>(items: T[], url: URL, parameter: string, headers: Record<string, string>) {
  const size = Math.min(Number(url.searchParams.get('per_page') ?? 30), 100);
  const number = Number(url.searchParams.get(parameter) ?? 1);
  if (number * size < items.length) {
    const next = new URL(url);
    next.searchParams.set(parameter, `${number + 1}`);
    headers.link = `<${next.href}>; rel="next"`;
  }
  return items.slice((number - 1) * size, number * size);
}
