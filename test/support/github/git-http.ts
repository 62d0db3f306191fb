import { spawn } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import type { IncomingMessage } from 'node:http';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { GIT_ENV } from './bare-repository.ts';
import type { Token } from './credentials.ts';
import type { Repository } from './model.ts';

const PRE_RECEIVE = `#!/bin/sh
while read old new ref; do
  if [ -n "$RULE" ]; then echo "error: GH013: Repository rule violations found for $ref."; echo "- $RULE"; exit 1; fi
  if [ -z "$WORKFLOWS" ] && git log --format= --name-only "$new" --not --all | grep -q '^.github/workflows/'; then
    echo 'refusing to allow a GitHub App to create or update workflow without \`workflows\` permission'; exit 1
  fi
done
`;

export function installHooks(root: string) {
  mkdirSync(join(root, 'hooks'));
  writeFileSync(join(root, 'hooks/pre-receive'), PRE_RECEIVE, { mode: 0o755 });
}

/** Answers a request of git's smart HTTP protocol with git's own server. */
export async function serveGit(
  request: IncomingMessage,
  body: Buffer,
  { root, repository, token }: { root: string; repository: Repository; token: Token },
) {
  const [, path, query = ''] = /\.git(\/[^?]*)\??(.*)/.exec(request.url!)!;
  const rule = repository.frozen
    ? 'Cannot create ref due to creations being restricted.'
    : repository.signatures && 'Commits must have verified signatures.';
  const backend = spawn('git', ['-c', `core.hooksPath=${join(root, 'hooks')}`, 'http-backend'], {
    stdio: ['pipe', 'pipe', 'ignore'],
    env: {
      ...GIT_ENV,
      GIT_PROJECT_ROOT: repository.git.directory,
      GIT_HTTP_EXPORT_ALL: '1',
      GIT_PROTOCOL: request.headers['git-protocol'] as string,
      HTTP_CONTENT_ENCODING: request.headers['content-encoding'],
      CONTENT_TYPE: request.headers['content-type'],
      REQUEST_METHOD: request.method,
      REMOTE_USER: 'app',
      PATH_INFO: path,
      QUERY_STRING: query,
      RULE: rule,
      WORKFLOWS: token.permissions.workflows,
    },
  });
  backend.stdin.on('error', () => {}).end(body);
  const output = await buffer(backend.stdout);
  const end = output.indexOf('\r\n\r\n');
  const { Status = '200', ...headers } = Object.fromEntries(
    output
      .subarray(0, end)
      .toString()
      .split('\r\n')
      .map((line) => line.split(': ')),
  );
  return { status: Number.parseInt(Status), headers, body: output.subarray(end + 4) };
}
