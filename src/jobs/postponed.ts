/** Thrown by a job that cannot go on yet. It runs again later, and this does not count as a failed attempt. */
export class Postponed extends Error {
  override readonly name = 'Postponed';
  readonly seconds: number;

  constructor(reason: string, seconds: number) {
    super(reason);
    this.seconds = Math.max(0, Math.ceil(seconds));
  }
}
