import type { LocalGitHub } from './local-github.ts';
import type { Repository } from './model.ts';

type InPath = 'base' | 'code' | 'commit_sha' | 'file_sha' | 'head' | 'path' | 'ref' | 'tree_sha' | 'username';

/** From the path and the query. Each operation reads only those that its description has. */
export type Parameters = Record<InPath, string> & Partial<Record<string, string>>;

export interface Call {
  github: LocalGitHub;
  parameters: Parameters;
  // oxlint-disable-next-line typescript/no-explicit-any -- checked against the OpenAPI description
  body: any;
  /** The one in the path. */
  repository: Repository;
  /** One page of a list, with the `link` header that leads to the next. */
  page: <T>(items: T[]) => T[];
  /** Answers with another status than 200, or 201 for a POST. */
  respond: (status: number, headers?: Record<string, string>) => void;
}

export interface Operation {
  /** The App's own token, none at all, or an installation's with one of these permissions. */
  needs: 'app' | 'nothing' | `${string}:${'read' | 'write'}`;
  run: (call: Call) => unknown;
}

export type Operations = Record<string, Operation>;

export function operation(needs: Operation['needs'], run: Operation['run']): Operation {
  return { needs, run };
}
