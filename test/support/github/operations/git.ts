import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { BOT } from '../model.ts';
import { type Call, type Operations, operation } from '../operation.ts';
import { found, Refusal } from '../refusal.ts';

function withCommits({ repository }: Call) {
  if (repository.git.head(repository.defaultBranch) === undefined) throw new Refusal(409, 'Git Repository is empty.');
  return repository.git;
}

function moveRef({ github, repository }: Call, ref: string, sha: string) {
  if (repository.frozen) throw new Refusal(422, 'Repository rule violations found');
  repository.git.run(['update-ref', ref, sha]);
  github.notePush(repository);
  return { ref, object: { sha } };
}

export const gitOperations: Operations = {
  'git/get-ref': operation('contents:read', (call) => ({
    object: { sha: found(withCommits(call).head(call.parameters.ref.replace(/^heads\//, ''))) },
  })),

  'git/get-tree': operation('contents:read', (call) => {
    const git = withCommits(call);
    const sha = git.head(call.parameters.tree_sha) ?? call.parameters.tree_sha;
    const truncated = call.repository.truncated ?? false;
    return { sha, truncated, tree: truncated ? [] : git.list(sha) };
  }),

  'git/get-blob': operation('contents:read', ({ repository, parameters }) => ({
    encoding: 'base64',
    content: found(repository.git.attempt(['cat-file', 'blob', parameters.file_sha])).toString('base64'),
  })),

  'git/get-commit': operation('contents:read', ({ repository, parameters }) => ({
    tree: { sha: repository.git.log('-1', parameters.commit_sha)[0]!.tree },
  })),

  'git/create-blob': operation('contents:write', ({ repository, body }) => ({
    sha: repository.git.run(['hash-object', '-w', '--stdin'], { input: Buffer.from(body.content, body.encoding) }),
  })),

  'git/create-tree': operation('contents:write', ({ github, repository: { git }, body }) => {
    const env = { GIT_INDEX_FILE: join(git.directory, 'api-index') };
    rmSync(env.GIT_INDEX_FILE, { force: true });
    if (body.base_tree !== undefined) git.run(['read-tree', body.base_tree], { env });
    const lines = (body.tree as { path: string; mode: string; sha?: string | null; content?: string }[]).map(
      ({ path, mode, sha, content }) => {
        if (path.startsWith('.github/workflows/') && github.permissions.workflows !== 'write')
          throw new Refusal(404, 'Not Found');
        if (sha === null) return `0 ${'0'.repeat(40)}\t${path}\0`;
        return `${mode} ${sha ?? git.run(['hash-object', '-w', '--stdin'], { input: content })}\t${path}\0`;
      },
    );
    git.run(['update-index', '-z', '--index-info'], { env, input: lines.join('') });
    return { sha: git.run(['write-tree'], { env }) };
  }),

  'git/create-commit': operation('contents:write', ({ github, repository, body }) => {
    const env = {
      GIT_AUTHOR_NAME: BOT.login,
      GIT_AUTHOR_EMAIL: github.botEmail,
      GIT_COMMITTER_NAME: 'GitHub',
      GIT_COMMITTER_EMAIL: 'noreply@127.0.0.1',
    };
    const parents = (body.parents as string[]).flatMap((parent) => ['-p', parent]);
    const sha = repository.git.run(['commit-tree', body.tree, ...parents], { env, input: body.message });
    const verified = github.signsCommits && !body.author && !body.committer && !body.signature;
    if (verified) repository.signed.add(sha);
    return { sha, verification: { verified, reason: verified ? 'valid' : 'unsigned' } };
  }),

  'git/create-ref': operation('contents:write', (call) => {
    const { ref, sha } = call.body;
    if (withCommits(call).head(ref.replace(/^refs\/heads\//, ''))) throw new Refusal(422, 'Reference already exists');
    return moveRef(call, ref, sha);
  }),

  'git/update-ref': operation('contents:write', (call) => {
    const ref = `refs/${call.parameters.ref}`;
    const isForward = call.repository.git.attempt(['merge-base', '--is-ancestor', ref, call.body.sha]) !== undefined;
    if (!isForward && !call.body.force) throw new Refusal(422, 'Update is not a fast forward');
    return moveRef(call, ref, call.body.sha);
  }),
};
