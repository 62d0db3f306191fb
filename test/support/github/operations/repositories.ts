import { repositoryJson } from '../model.ts';
import { type Operations, operation } from '../operation.ts';
import { found } from '../refusal.ts';

export const repositoryOperations: Operations = {
  'repos/get': operation('metadata:read', ({ github, repository }) => repositoryJson(github.url, repository)),

  'repos/get-collaborator-permission-level': operation('metadata:read', ({ repository, parameters }) => ({
    permission: repository.access[parameters.username] ?? 'read',
  })),

  'repos/get-content': operation('contents:read', ({ repository, parameters }) => {
    const bytes = found(repository.git.read(parameters.ref ?? 'HEAD', parameters.path));
    return { type: 'file', size: bytes.length, encoding: 'base64', content: bytes.toString('base64') };
  }),

  'repos/get-branch-rules': operation('metadata:read', ({ repository, parameters, page }) => {
    const applies = repository.signatures === 'ruleset' && parameters.branch === repository.defaultBranch;
    return page(applies ? [{ type: 'required_signatures' }] : []);
  }),

  'repos/compare-commits': operation('contents:read', ({ repository: { git, signed }, parameters: { base, head } }) => {
    found(git.attempt(['merge-base', base, head]));
    const commits = git.log(`${base}..${head}`).map(({ sha, tree, parents, author, committer, message }) => ({
      sha,
      parents: parents.map((parent) => ({ sha: parent })),
      author: null,
      committer: null,
      commit: {
        message,
        tree: { sha: tree },
        author: { email: author },
        committer: { email: committer },
        verification: { verified: signed.has(sha) },
      },
    }));
    return { total_commits: commits.length, commits: commits.slice(-250) };
  }),

  'checks/list-for-ref': operation('checks:read', ({ repository, parameters, page }) => {
    const runs = repository.checkRuns.filter(({ sha }) => sha === parameters.ref);
    return {
      total_count: runs.length,
      check_runs: page(runs).map(({ id, name, app, conclusion, log }) => ({
        id,
        name,
        conclusion,
        status: conclusion === null ? 'in_progress' : 'completed',
        app: { slug: app },
        output: { title: null, summary: null, text: app === 'github-actions' ? null : log },
      })),
    };
  }),

  'actions/download-job-logs-for-workflow-run': operation(
    'actions:read',
    ({ github, repository, parameters, respond }) => {
      const run = found(
        repository.checkRuns.find(({ id, app }) => `${id}` === parameters.job_id && app === 'github-actions'),
      );
      respond(302, { location: `${github.url}/logs/${run.id}` });
    },
  ),
};
