import { createHash } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { type JobResult, type JobWithMetadata, PgBoss, type SendOptions } from 'pg-boss';
import type { Database, Sql } from './database.ts';
import { Postponed } from './postponed.ts';

/** Jobs of one sort, with workers of their own so that slow sorts never hold up quick ones. */
export interface Lane {
  readonly name: string;
  /** Whether a job is dropped when one with its key is already waiting. */
  readonly coalesce: boolean;
  /** How long a job may run. */
  readonly hours: number;
}

export interface Route {
  readonly lane: Lane;
  /** Jobs of one lane and key never run at the same time, in any process. */
  readonly key: string;
  /** Of all the jobs that are added with one name, only the first is kept. */
  readonly once?: string | undefined;
}

export interface QueueOptions<Job> {
  readonly lanes: readonly Lane[];
  route(job: Job): Route;
  /** Checks a stored job, which another version may have written. */
  parse(stored: unknown): Job;
  /** The wait after a first failure. It doubles with each. */
  readonly retrySeconds: number;
  /** How long a worker may be silent before its job goes to another. */
  readonly heartbeatSeconds: number;
  onError(error: Error): void;
}

export interface Attempt {
  readonly id: string;
  /** Aborted when the job is no longer this worker's. */
  readonly signal: AbortSignal;
}

/** `cause` is stored, and handed to `giveUp` if the failure is `final` or the attempts run out. */
export type Ending = 'done' | Postponed | { readonly cause: string; readonly final: boolean };

export interface Worker<Job> {
  run(job: Job, attempt: Attempt): Promise<Ending>;
  giveUp(job: Job, attempt: Attempt, cause: string | undefined): Promise<Ending>;
  concurrency(lane: Lane): number;
}

const ATTEMPTS = 6;

const GIVEN_UP = 'given-up';
const WORK = { includeMetadata: true, perJobResults: true, groupConcurrency: 1, pollingIntervalSeconds: 1 } as const;
const DRAIN_CHECK_MS = 50;
const HOUR = 3600;
// Longer than any GitHub redelivers a webhook.
const REMEMBERED_SECONDS = 14 * 24 * HOUR;

/** A durable queue on pg-boss. A job runs at least once, so whatever it does must be safe to do again. */
export class Queue<Job extends object> {
  readonly #boss: PgBoss;
  readonly #options: QueueOptions<Job>;
  readonly #workers: { readonly lane: string; readonly id: string }[] = [];

  private constructor(boss: PgBoss, options: QueueOptions<Job>) {
    this.#boss = boss;
    this.#options = options;
  }

  static async open<Job extends object>(database: Database, options: QueueOptions<Job>): Promise<Queue<Job>> {
    const checkSeconds = Math.ceil(options.heartbeatSeconds / 10);
    const boss = new PgBoss({
      ...database.connection,
      schema: 'bootlift_queue',
      superviseIntervalSeconds: checkSeconds,
      monitorIntervalSeconds: checkSeconds,
      queueCacheIntervalSeconds: checkSeconds,
    });
    boss.on('error', (error) => options.onError(error));
    const queue = new Queue(boss, options);
    try {
      await boss.start();
      await boss.createQueue(GIVEN_UP, queue.#retryPolicy());
      await boss.updateQueue(GIVEN_UP, queue.#retryPolicy());
      for (const { name, coalesce } of options.lanes) {
        await boss.createQueue(name, { policy: coalesce ? 'stately' : 'singleton', deadLetter: GIVEN_UP });
      }
    } catch (error) {
      await boss.stop({ graceful: false });
      throw error;
    }
    return queue;
  }

  readonly sql: Sql = async <Row>(text: string, values?: unknown[]) =>
    (await this.#boss.getDb().executeSql(text, values)).rows as Row[];

  async add(job: Job, afterSeconds = 0): Promise<void> {
    const { lane, once } = this.#options.route(job);
    await this.#send(lane.name, job, once, afterSeconds);
  }

  /** Whether a job with this `once` name was added. */
  async has(lane: Lane, once: string): Promise<boolean> {
    return (await this.#boss.findJobs(lane.name, { id: uuidOf(once) })).length > 0;
  }

  /** Adds the job at each time of a cron expression, in UTC. Without an expression, no longer does. */
  async repeat(job: Job, cron: string | undefined): Promise<void> {
    const { lane, key } = this.#options.route(job);
    if (cron === undefined) await this.#boss.unschedule(lane.name, key);
    else await this.#boss.schedule(lane.name, cron, job, { ...this.#sendOptions(job), key, missed: 'once' });
  }

  async work(worker: Worker<Job>): Promise<void> {
    for (const lane of this.#options.lanes) {
      for (let count = 0; count < worker.concurrency(lane); count++) {
        await this.#startWorker(lane.name, (job, attempt) => worker.run(job, attempt));
      }
    }
    await this.#startWorker(GIVEN_UP, (job, attempt, cause) => worker.giveUp(job, attempt, cause));
  }

  /** How many jobs each lane has that are not finished, by state. */
  backlog(): Promise<{ lane: string; state: string; jobs: number }[]> {
    const lanes = [...this.#options.lanes.map(({ name }) => name), GIVEN_UP];
    return this.sql(
      `SELECT name AS lane, state::text, count(*)::int AS jobs FROM bootlift_queue.job
       WHERE state < 'completed' AND name = ANY($1) GROUP BY name, state`,
      [lanes],
    );
  }

  /** Waits until every job is finished, those that are to be tried again included. */
  async drained(): Promise<void> {
    while ((await this.backlog()).length > 0) await sleep(DRAIN_CHECK_MS);
  }

  /** Takes no more jobs, lets running ones go on for a while, and hands those that are left back to the queue. */
  stop(graceSeconds: number): Promise<void> {
    return this.#boss.stop({ graceful: true, timeout: graceSeconds * 1000 });
  }

  async #startWorker(lane: string, run: Worker<Job>['giveUp']): Promise<void> {
    const settle = async ({ id, data, signal, sourceOutput }: JobWithMetadata<unknown>): Promise<JobResult> => {
      const job = this.#options.parse(data);
      const ending = await run(job, { id, signal }, (sourceOutput as { cause?: string } | null)?.cause);
      if (ending instanceof Postponed) await this.#send(lane, job, `after:${id}`, ending.seconds);
      // More may be waiting, and pg-boss would sit out its polling interval first.
      this.#wake(lane);
      if (ending === 'done' || ending instanceof Postponed) return { id, status: 'completed' };
      return { id, status: ending.final ? 'deadletter' : 'failed', output: ending };
    };
    const id = await this.#boss.work<unknown, unknown, typeof WORK>(lane, WORK, (jobs) =>
      Promise.all(jobs.map(settle)),
    );
    this.#workers.push({ lane, id });
  }

  async #send(lane: string, job: Job, once: string | undefined, startAfter: number): Promise<void> {
    await this.#boss.send(lane, job, { ...this.#sendOptions(job), startAfter, ...(once && { id: uuidOf(once) }) });
    this.#wake(lane);
  }

  #wake(lane: string): void {
    for (const worker of this.#workers) if (worker.lane === lane) this.#boss.notifyWorker(worker.id);
  }

  #sendOptions(job: Job): SendOptions {
    const { lane, key } = this.#options.route(job);
    // The singleton key is what guarantees one at a time; the group lets a worker pass over a busy key.
    return { ...this.#retryPolicy(), expireInSeconds: lane.hours * HOUR, singletonKey: key, group: { id: key } };
  }

  #retryPolicy(): SendOptions {
    return {
      retryLimit: ATTEMPTS - 1,
      retryDelay: this.#options.retrySeconds,
      retryBackoff: this.#options.retrySeconds > 0,
      heartbeatSeconds: this.#options.heartbeatSeconds,
      deleteAfterSeconds: REMEMBERED_SECONDS,
    };
  }
}

function uuidOf(name: string): string {
  const hex = createHash('sha256').update(name).digest('hex');
  return hex.replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, '$1-$2-8$3-8$4-$5');
}
