import { describe, expect, test } from 'vitest';
import { BRANCH, bootApplication, CONFIG } from '../../support/github/applications.ts';
import { clonesIn } from '../../support/github/bot.ts';
import type { LocalGitHub } from '../../support/github/local-github.ts';
import type { Issue, Repository } from '../../support/github/model.ts';
import { pullsOf, repliesOn } from '../../support/github/people.ts';
import { createDatabase, deploy, until } from '../../support/github/processes.ts';
import { jsonReply } from '../../support/github/router.ts';

const FILES = { ...bootApplication(), [CONFIG]: 'labels: [boot]\nreviewers: [writer]' };
const QUICK_RECOVERY = {
  BOOTLIFT_HEARTBEAT_SECONDS: '10',
  BOOTLIFT_SHUTDOWN_SECONDS: '1',
  BOOTLIFT_REQUEST_SECONDS: '3600',
};
const NEVER = new Promise<never>(() => {});

interface Asked {
  repository: Repository;
  issue: Issue;
}

/** One web process and two workers on PostgreSQL. */
async function cluster(environment = {}) {
  const deployment = await deploy({ DATABASE_URL: await createDatabase(), ...QUICK_RECOVERY, ...environment });
  const { github, people, serve } = deployment;
  const [web, ...workers] = await Promise.all([serve('web'), serve('worker'), serve('worker')]);

  /** Comments on a new repository. The webhook is delivered three times, two of them at once. */
  async function ask(name: string, settings = {}): Promise<Asked> {
    const repository = github.addRepository(name, FILES, settings);
    const { issue, delivery } = await people.comment(repository, '/bootlift migrate');
    await Promise.all([github.webhooks.repeat(delivery), github.webhooks.repeat(delivery)]);
    return { repository, issue };
  }

  /** Every request that a command makes of its repository when nothing goes wrong. */
  async function stepsOfACommand(settings = {}) {
    const name = `reference-${github.repositories.length}`;
    const asked = await ask(name, settings);
    await web.settle();
    expectExactlyOnce(github, [asked]);
    return stepsOn(github, name).map((step, index) => ({ ...step, index, settings }));
  }

  return { ...deployment, web, workers, ask, stepsOfACommand };
}

function stepsOn(github: LocalGitHub, name: string) {
  return github.steps.filter(({ repository }) => repository === name);
}

function expectExactlyOnce(github: LocalGitHub, asked: Asked[]) {
  for (const { repository, issue } of asked) {
    const pulls = pullsOf(repository).map(({ labels, pull }) => ({ labels, reviewers: pull!.reviewers }));
    expect(pulls, repository.name).toEqual([{ labels: ['boot'], reviewers: ['writer'] }]);
    expect(repliesOn(issue), repository.name).toEqual([expect.stringMatching(/^Opened \[pull request 2\]/)]);
    expect(pullsOf(repository)[0].body).toContain(`/blob/${repository.git.head(BRANCH)}/`);
  }
  expect(github.violations).toEqual([]);
}

describe('two workers on PostgreSQL end with one pull request and one reply for each command', () => {
  test('when they are killed at each step of a job', async () => {
    const { github, directory, serve, web, workers, ask, stepsOfACommand } = await cluster({
      BOOTLIFT_CONCURRENCY: '16',
    });
    const signing = await stepsOfACommand({ signatures: 'ruleset' });
    const steps = [...(await stepsOfACommand()), ...signing.filter(({ name }) => name.startsWith('git/create-'))];
    expect(steps.map(({ name }) => name)).toEqual(
      expect.arrayContaining(['git:fetch', 'git:push', 'git/create-ref', 'pulls/create', 'issues/create-comment']),
    );

    // Job n gets no answer to step n, which has taken effect. One kill then catches each job at its own step.
    const held = new Set<string>();
    github.intercept = async (step, perform) => {
      const number = /^killed-(\d+)$/.exec(step.repository ?? '')?.[1];
      if (number === undefined || stepsOn(github, step.repository!).length <= steps[Number(number)].index)
        return perform();
      if (!held.has(number)) await perform();
      held.add(number);
      return NEVER;
    };
    const asked: Asked[] = [];
    for (const [number, { settings }] of steps.entries()) {
      asked.push(await ask(`killed-${number}`, settings));
      await until(() => held.has(`${number}`));
    }
    expect(clonesIn(directory)).not.toEqual([]);
    for (const worker of workers) void worker.stop('SIGKILL');
    github.intercept = undefined;

    await Promise.all([serve('worker', { BOOTLIFT_CONCURRENCY: '1' }), serve('worker', { BOOTLIFT_CONCURRENCY: '1' })]);
    await web.settle();
    expectExactlyOnce(github, asked);
    expect(clonesIn(directory)).toEqual([]);
  });

  test('when each write takes effect and is answered with 502', async () => {
    const { github, web, ask, stepsOfACommand } = await cluster();
    const signing = await stepsOfACommand({ signatures: 'ruleset' });
    const writes = [...(await stepsOfACommand()), ...signing.filter(({ name }) => name.startsWith('git/'))].filter(
      (step) => step.writes,
    );
    let failed = 0;
    github.intercept = async (step, perform) => {
      const number = /^failing-(\d+)$/.exec(step.repository ?? '')?.[1];
      const isTheOne =
        number !== undefined && stepsOn(github, step.repository!).length === writes[Number(number)].index + 1;
      const reply = await perform();
      if (!isTheOne) return reply;
      failed++;
      return jsonReply(502, { message: 'Bad Gateway' });
    };
    const asked: Asked[] = [];
    for (const [number, { settings }] of writes.entries()) asked.push(await ask(`failing-${number}`, settings));
    await web.settle();

    expect(failed).toBe(writes.length);
    expectExactlyOnce(github, asked);
  });

  test('when both kinds of rate limit strike, which neither worker presses against, and tokens expire', async () => {
    const { github, web, workers, ask } = await cluster();
    const postponements = () => workers.flatMap(({ logs }) => logs()).filter(({ msg }) => msg === 'Job postponed');
    const { rateLimits } = github;
    const limits = [
      { kind: 'secondary', strike: () => rateLimits.throttle(4), endsAt: () => rateLimits.throttledUntil },
      { kind: 'primary', strike: () => rateLimits.spend(0, 4), endsAt: () => rateLimits.resetAt },
    ];
    const asked: Asked[] = [];
    for (const { kind, strike, endsAt } of limits) {
      let end: number | undefined;
      github.intercept = (step, perform) => {
        if (step.name === 'pulls/create' && end === undefined) {
          strike();
          end = endsAt();
          github.tokens.expireAll();
        }
        return perform();
      };
      asked.push(await ask(`${kind}-first`));
      await until(() => postponements().some(({ reason }) => reason.includes(kind)));
      const told = Date.now();
      asked.push(await ask(`${kind}-second`));
      await web.settle();
      expect(github.steps.filter(({ at, metered }) => metered && at > told && at < end!)).toEqual([]);
    }
    expectExactlyOnce(github, asked);
    expect(workers.flatMap(({ logs }) => logs()).filter(({ msg }) => msg === 'Job failed')).toEqual([]);
  });

  test.each(['SIGKILL', 'SIGTERM'] as const)(
    'when one gets %s during a job and the other takes over',
    async (signal) => {
      const { github, directory, web, workers, ask } = await cluster();
      github.hold('pulls/create');
      const asked = await ask('shop');
      const isBusy = ({ logs }: (typeof workers)[number]) =>
        logs().some(({ msg, kind }) => msg === 'Job started' && kind === 'run');
      const busy = await until(() => pullsOf(asked.repository).length > 0 && workers.find(isBusy));
      const { status } = await busy.stop(signal);
      await web.settle();

      expectExactlyOnce(github, [asked]);
      expect([status, clonesIn(directory).length]).toEqual(signal === 'SIGTERM' ? [0, 0] : [null, 1]);
    },
  );
});

test('the embedded database refuses a second process, and survives kill -9', async () => {
  const { github, people, directory, start, serve } = await deploy({ ...QUICK_RECOVERY, BOOTLIFT_CONCURRENCY: '1' });
  const first = await serve();
  for (const command of ['serve', 'sweep']) {
    const refusal = { status: 2, stderr: expect.stringContaining('another Bootlift process is using this folder') };
    expect(await start([command]).ended).toMatchObject(refusal);
  }

  github.hold('pulls/create');
  const ask = async (name: string) => {
    const repository = github.addRepository(name, FILES);
    return { repository, ...(await people.comment(repository, '/bootlift migrate')) };
  };
  const running = await ask('running');
  await until(() => pullsOf(running.repository).length > 0);
  const waiting = await ask('waiting');
  await first.stop('SIGKILL');
  github.intercept = undefined;

  const second = await serve();
  await second.settle();
  expectExactlyOnce(github, [running, waiting]);
  expect(github.webhooks.deliveries.map(({ status }) => status)).toEqual([200, 200]);
  expect(clonesIn(directory)).toEqual([]);
});
