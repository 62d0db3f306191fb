import { setTimeout as sleep } from 'node:timers/promises';
import type { Sql } from '../../jobs/database.ts';
import { Postponed } from '../../jobs/postponed.ts';
import { headerOf, isRefusal, statusOf } from './errors.ts';

export interface RateLimit {
  readonly kind: 'primary' | 'secondary';
  /** None when GitHub does not say. */
  readonly seconds: number | undefined;
}

/** The limit that a request ran into, if that is why it failed. */
export function rateLimitOf(error: unknown): RateLimit | undefined {
  const status = statusOf(error);
  if (status !== 403 && status !== 429) return undefined;
  const retryAfter = Number(headerOf(error, 'retry-after'));
  if (retryAfter >= 0) return { kind: 'secondary', seconds: retryAfter };
  if (headerOf(error, 'x-ratelimit-remaining') === '0') {
    return { kind: 'primary', seconds: secondsUntil(headerOf(error, 'x-ratelimit-reset')) };
  }
  const limited = status === 429 || isRefusal(error, 403, /rate limit|abuse detection|submitted too quickly/i);
  return limited ? { kind: 'secondary', seconds: undefined } : undefined;
}

/** From an `x-ratelimit-reset` header, with a second for the clocks to differ. */
export function secondsUntil(reset: string | undefined): number | undefined {
  return reset === undefined ? undefined : Math.max(Number(reset) - Date.now() / 1000, 0) + 1;
}

/** When each installation may next send. It is kept in the database, since a limit binds every worker. */
export class Pacing {
  readonly #sql: Sql;
  readonly #writeIntervalMs: number;

  constructor(sql: Sql, writeIntervalMs: number) {
    this.#sql = sql;
    this.#writeIntervalMs = writeIntervalMs;
  }

  /** Throws `Postponed` while the installation is rate limited. */
  async checkOpen(installationId: number): Promise<void> {
    const [pause] = await this.#sql<{ seconds: number }>(
      `SELECT extract(epoch FROM paused_until - now())::float8 AS seconds
       FROM bootlift.pacing WHERE installation_id = $1 AND paused_until > now()`,
      [installationId],
    );
    if (pause !== undefined) throw new Postponed('The installation is rate limited', pause.seconds);
  }

  /** Takes the installation's next turn to write, and waits for it. */
  async awaitTurn(installationId: number, signal: AbortSignal): Promise<void> {
    if (this.#writeIntervalMs === 0) return;
    const [turn] = await this.#sql<{ seconds: number }>(
      `INSERT INTO bootlift.pacing AS old (installation_id, last_write) VALUES ($1, now())
       ON CONFLICT (installation_id) DO UPDATE SET last_write = greatest(old.last_write + make_interval(secs => $2), now())
       RETURNING extract(epoch FROM last_write - now())::float8 AS seconds`,
      [installationId, this.#writeIntervalMs / 1000],
    );
    await sleep((turn?.seconds ?? 0) * 1000, undefined, { signal });
  }

  /** Stops the installation's requests: as long as GitHub says, or else a minute, doubled each time in a row. */
  async pause(installationId: number, { kind, seconds }: RateLimit): Promise<Postponed> {
    const [last] = await this.#sql<{ seconds: number }>(
      `SELECT pause_seconds AS seconds FROM bootlift.pacing
       WHERE installation_id = $1 AND paused_until BETWEEN now() - interval '10 minutes' AND now()`,
      [installationId],
    );
    const wait = Math.ceil(seconds ?? Math.min(Math.max(60, 2 * (last?.seconds ?? 0)), 3600));
    await this.#sql(
      `INSERT INTO bootlift.pacing AS old (installation_id, pause_seconds, paused_until)
       VALUES ($1, $2::int, now() + make_interval(secs => $2::int))
       ON CONFLICT (installation_id) DO UPDATE
       SET pause_seconds = excluded.pause_seconds, paused_until = greatest(old.paused_until, excluded.paused_until)`,
      [installationId, wait],
    );
    return new Postponed(`GitHub's ${kind} rate limit was reached`, wait);
  }
}
