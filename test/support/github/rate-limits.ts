import { Refusal } from './refusal.ts';

// A request that was already on its way when the limit struck is no fault of the sender's.
const IN_FLIGHT_MS = 1000;

/** An installation's two kinds of rate limit. */
export class RateLimits {
  limit = 12_500;
  remaining = this.limit;
  resetAt = Date.now() + 3_600_000;
  /** Requests that came after their sender had been told to wait. */
  ignored = 0;
  #secondaryUntil = 0;
  #toldAt: number | undefined;

  /** Leaves this many requests until the quota is renewed. */
  spend(remaining: number, resetSeconds: number) {
    this.remaining = remaining;
    this.resetAt = Math.ceil(Date.now() / 1000 + resetSeconds) * 1000;
  }

  throttle(seconds: number) {
    this.#secondaryUntil = Date.now() + seconds * 1000;
  }

  /** Counts a request and gives the headers of its answer, or refuses it. */
  admit() {
    const now = Date.now();
    if (now >= this.resetAt) this.spend(this.limit, 3600);
    if (now < this.#secondaryUntil) {
      const headers = { 'retry-after': `${Math.ceil((this.#secondaryUntil - now) / 1000)}` };
      throw this.#refusal('You have exceeded a secondary rate limit.', headers);
    }
    if (this.remaining === 0) throw this.#refusal('API rate limit exceeded for installation.', this.#headers());
    this.#toldAt = undefined;
    this.remaining--;
    return this.#headers();
  }

  #refusal(message: string, headers: Record<string, string>) {
    this.#toldAt ??= Date.now();
    if (Date.now() - this.#toldAt > IN_FLIGHT_MS) this.ignored++;
    return new Refusal(403, message, { headers });
  }

  #headers() {
    return {
      'x-ratelimit-limit': `${this.limit}`,
      'x-ratelimit-remaining': `${this.remaining}`,
      'x-ratelimit-reset': `${Math.ceil(this.resetAt / 1000)}`,
    };
  }
}
