import { Refusal } from './refusal.ts';

/** An installation's two kinds of rate limit. */
export class RateLimits {
  limit = 12_500;
  remaining = this.limit;
  resetAt = Date.now() + 3_600_000;
  throttledUntil = 0;

  /** Leaves this many requests until the quota is renewed. */
  spend(remaining: number, resetSeconds: number) {
    this.remaining = remaining;
    this.resetAt = Math.ceil(Date.now() / 1000 + resetSeconds) * 1000;
  }

  throttle(seconds: number) {
    this.throttledUntil = Date.now() + seconds * 1000;
  }

  /** Counts a request and gives the headers of its answer, or refuses it. */
  admit() {
    const now = Date.now();
    if (now >= this.resetAt) this.spend(this.limit, 3600);
    if (now < this.throttledUntil) {
      const headers = { 'retry-after': `${Math.ceil((this.throttledUntil - now) / 1000)}` };
      throw new Refusal(403, 'You have exceeded a secondary rate limit.', { headers });
    }
    if (this.remaining === 0) throw new Refusal(403, 'API rate limit exceeded.', { headers: this.#headers() });
    this.remaining--;
    return this.#headers();
  }

  #headers() {
    return {
      'x-ratelimit-limit': `${this.limit}`,
      'x-ratelimit-remaining': `${this.remaining}`,
      'x-ratelimit-reset': `${Math.ceil(this.resetAt / 1000)}`,
    };
  }
}
