import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { parse } from 'yaml';
import { BareRepository, type Files } from './bare-repository.ts';
import { appKeys, type Permissions, Tokens, WEBHOOK_SECRET } from './credentials.ts';
import { installHooks } from './git-http.ts';
import { APP, BOT, type Issue, type Repository, type RepositorySettings, type User, WRITER } from './model.ts';
import { RateLimits } from './rate-limits.ts';
import { Refusal } from './refusal.ts';
import { jsonReply, type Reply, type Step, stepOf } from './router.ts';
import { Webhooks } from './webhooks.ts';

/** Stands between a request and its effect. It may call `perform` or not, and answer as it likes. */
export type Interceptor = (step: Step, perform: () => Promise<Reply>) => Reply | Promise<Reply>;

export const manifest = parse(readFileSync(new URL('../../../app.yml', import.meta.url), 'utf8'));

let lastId = 1000;

/** A stateful GitHub Enterprise Server on loopback, with one organisation on which the App is installed. */
export class LocalGitHub {
  url = '';
  directory = mkdtempSync(join(tmpdir(), 'bootlift-github-'));
  installationId = ++lastId;
  installed = true;
  /** Exactly those of `app.yml`, unless a test takes one away. */
  permissions: Permissions = { ...manifest.default_permissions };
  signsCommits = true;
  botEmail = `${BOT.id}+${BOT.login}@users.noreply.127.0.0.1`;
  repositories: Repository[] = [];
  manifestCodes = new Set<string>();
  tokens = new Tokens();
  rateLimits = new RateLimits();
  webhooks = new Webhooks();
  steps: (Omit<Step, 'perform'> & { at: number })[] = [];
  /** Requests that GitHub's OpenAPI description does not allow. Every test ends by expecting none. */
  violations: string[] = [];
  intercept: Interceptor | undefined;
  #pushes = 0;
  #server = createServer((request, response) => {
    void this.#answer(request).then(({ status, headers, body }) => response.writeHead(status, headers).end(body));
  });

  static async start() {
    const github = new LocalGitHub();
    installHooks(github.directory);
    // A test's own git calls hold the event loop, and an idle connection must not time out under a request.
    github.#server.keepAliveTimeout = 0;
    await once(github.#server.listen(0, '127.0.0.1'), 'listening');
    github.url = `http://127.0.0.1:${(github.#server.address() as AddressInfo).port}`;
    return github;
  }

  /** A new installation, with no repositories and no history. */
  reset() {
    Object.assign(this, { installationId: ++lastId, installed: true, signsCommits: true, intercept: undefined });
    Object.assign(this, {
      repositories: [],
      steps: [],
      violations: [],
      permissions: { ...manifest.default_permissions },
    });
    Object.assign(this, { tokens: new Tokens(), rateLimits: new RateLimits(), webhooks: new Webhooks() });
  }

  stop() {
    this.#server.close();
    this.#server.closeAllConnections();
    rmSync(this.directory, { recursive: true, force: true, maxRetries: 3 });
  }

  /** The variables that point Bootlift here, and nowhere else. */
  get environment() {
    return {
      APP_ID: `${APP.id}`,
      PRIVATE_KEY: appKeys().privateKey,
      WEBHOOK_SECRET,
      GHE_HOST: new URL(this.url).host,
      GHE_PROTOCOL: 'http',
      HOST: '127.0.0.1',
      PORT: '0',
      BOOTLIFT_SWEEP_CRON: 'off',
      BOOTLIFT_WRITE_INTERVAL_MS: '0',
      BOOTLIFT_RETRY_SECONDS: '0',
    };
  }

  /** Empty if it is given no files. */
  addRepository(name: string, files: Files = {}, settings: Partial<RepositorySettings> = {}) {
    const id = ++lastId;
    const { defaultBranch = 'main' } = settings;
    const repository: Repository = {
      id,
      name,
      formerNames: [],
      defaultBranch,
      visibility: 'private',
      archived: false,
      fork: false,
      hasIssues: true,
      hasDrafts: true,
      kilobytes: 0,
      access: { [WRITER.login]: 'write' },
      pushedAt: '',
      issues: [],
      checkRuns: [],
      signed: new Set(),
      git: new BareRepository(join(this.directory, `${id}.git`), defaultBranch),
      ...settings,
    };
    if (Object.keys(files).length > 0) repository.git.commit(defaultBranch, files);
    this.notePush(repository);
    this.repositories.push(repository);
    return repository;
  }

  addIssue(repository: Repository, fields: Pick<Issue, 'user' | 'title' | 'body' | 'pull'>) {
    const issue: Issue = {
      id: ++lastId,
      number: repository.issues.length + 1,
      state: 'open',
      comments: [],
      labels: [],
      reactions: new Set(),
      edits: 0,
      ...fields,
    };
    repository.issues.push(issue);
    return issue;
  }

  addComment(issue: Issue, user: User, body: string) {
    const comment = { id: ++lastId, user, body, reactions: new Set<string>() };
    issue.comments.push(comment);
    return comment;
  }

  notePush(repository: Repository) {
    repository.pushedAt = new Date(Date.UTC(2026, 0, 1, 0, 0, ++this.#pushes)).toISOString();
  }

  /** Answers the next requests of one name with an error, after carrying them out if `afterEffect` is set. */
  fail(name: string, { status = 502, message = 'Server Error', headers = {}, times = 1, afterEffect = false } = {}) {
    let left = times;
    this.intercept = async (step, perform) => {
      if (step.name !== name || left-- <= 0) return perform();
      if (afterEffect) await perform();
      return jsonReply(status, { message }, headers);
    };
  }

  /** Carries out requests of one name, and holds back their answers until the function that it gives is called. */
  hold(name: string) {
    let release = () => {};
    const released = new Promise<void>((resolve) => (release = resolve));
    this.intercept = async (step, perform) => {
      const reply = await perform();
      if (step.name === name) await released;
      return reply;
    };
    return release;
  }

  count(name: string) {
    return this.steps.filter((step) => step.name === name).length;
  }

  async #answer(request: IncomingMessage): Promise<Reply> {
    try {
      const step = stepOf(this, request, await buffer(request));
      this.steps.push({
        name: step.name,
        repository: step.repository,
        writes: step.writes,
        metered: step.metered,
        at: Date.now(),
      });
      const perform = () => this.#perform(step);
      return await (this.intercept?.(step, perform) ?? perform());
    } catch (error) {
      if (!request.readableAborted) this.violations.push(String((error as Error).stack));
      return jsonReply(400, { message: String(error) });
    }
  }

  async #perform(step: Step) {
    let quota = {};
    try {
      if (step.metered) quota = this.rateLimits.admit();
      const reply = await step.perform();
      return { ...reply, headers: { ...quota, ...reply.headers } };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return jsonReply(error.status, { message: error.message, errors: error.errors }, { ...quota, ...error.headers });
    }
  }
}
