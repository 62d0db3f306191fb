import type { Files } from './bare-repository.ts';
import { type LocalGitHub, manifest } from './local-github.ts';
import {
  BOT,
  type CheckRun,
  commentJson,
  type Issue,
  issueJson,
  pullJson,
  type Repository,
  repositoryJson,
  WRITER,
} from './model.ts';

const ALWAYS_SENT = ['installation', 'installation_repositories'];

/** What people and CI do on GitHub. Each changes its state and sends the webhook, if `app.yml` subscribes to it. */
export function peopleOn(github: LocalGitHub) {
  const send = (event: string, repository: Repository | undefined, payload: object) => {
    if (![...ALWAYS_SENT, ...manifest.default_events].includes(event))
      throw new Error(`app.yml does not ask for ${event}`);
    return github.webhooks.send(event, {
      installation: { id: github.installationId },
      repository: repository && repositoryJson(github.url, repository),
      sender: WRITER,
      ...payload,
    });
  };
  const newIssue = (repository: Repository, body = 'Please.', user = WRITER) =>
    github.addIssue(repository, { user, title: 'Upgrade Spring Boot', body });

  return {
    send,

    /** On a new issue unless one is given. */
    async comment(
      repository: Repository,
      body: string,
      { user = WRITER, issue = newIssue(repository), action = 'created' } = {},
    ) {
      const comment = github.addComment(issue, user, body);
      const payload = {
        action,
        sender: user,
        issue: issueJson(github.url, repository, issue),
        comment: commentJson(comment),
      };
      return { issue, comment, delivery: await send('issue_comment', repository, payload) };
    },

    async openIssue(repository: Repository, body: string) {
      const issue = newIssue(repository, body);
      await send('issues', repository, { action: 'opened', issue: issueJson(github.url, repository, issue) });
      return issue;
    },

    editIssue(repository: Repository, issue: Issue, body: string, user = WRITER) {
      const changes = { body: { from: issue.body } };
      issue.body = body;
      return send('issues', repository, {
        action: 'edited',
        sender: user,
        changes,
        issue: issueJson(github.url, repository, issue),
      });
    },

    push(repository: Repository, files: Files, branch = repository.defaultBranch) {
      repository.git.commit(branch, files);
      github.notePush(repository);
      return send('push', repository, { ref: `refs/heads/${branch}` });
    },

    close(repository: Repository, pull: Issue, { merge = false } = {}) {
      pull.state = 'closed';
      pull.pull!.merged = merge;
      if (merge) {
        repository.git.run(['update-ref', `refs/heads/${pull.pull!.base}`, pull.pull!.head]);
        github.notePush(repository);
      }
      return send('pull_request', repository, {
        action: 'closed',
        pull_request: pullJson(github.url, repository, pull),
      });
    },

    /** On the branch's head, as failed Actions jobs unless they say otherwise. */
    finishChecks(repository: Repository, branch: string, runs: Partial<CheckRun>[]) {
      const sha = repository.git.head(branch)!;
      for (const run of runs) {
        const id = repository.id * 100 + repository.checkRuns.length;
        repository.checkRuns.push({
          id,
          sha,
          name: 'build',
          app: 'github-actions',
          conclusion: 'failure',
          log: '',
          ...run,
        });
      }
      return send('check_suite', repository, {
        action: 'completed',
        check_suite: { head_branch: branch, head_sha: sha },
      });
    },

    install: () => send('installation', undefined, { action: 'created' }),
  };
}

export function pullsOf(repository: Repository) {
  return repository.issues.filter(({ pull }) => pull !== undefined);
}

/** The App's comments, without their hidden first line. */
export function repliesOn(issue: Issue) {
  return issue.comments.filter(({ user }) => user === BOT).map(({ body }) => body.replace(/^<!--.*-->\n\n/, ''));
}
