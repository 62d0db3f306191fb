/** The installation or repository that a job was for is no longer there for the App. */
export class Gone extends Error {
  override readonly name = 'Gone';
}

interface Refusal {
  readonly status?: number;
  readonly response?: { readonly headers: Readonly<Record<string, string | number | undefined>> };
}

/** The HTTP status of a failed request. Octokit gives 500 when there was no answer. */
export function statusOf(error: unknown): number | undefined {
  return (error as Refusal | undefined)?.status;
}

export function headerOf(error: unknown, name: string): string | undefined {
  return (error as Refusal | undefined)?.response?.headers[name]?.toString();
}

/** Whether GitHub answered with this status, and a message that matches. */
export function isRefusal(error: unknown, status: number, message: RegExp): error is Error {
  return statusOf(error) === status && error instanceof Error && message.test(error.message);
}

/** The answer, or none when GitHub gives one of these statuses. */
export async function unless<T>(statuses: readonly number[], request: Promise<T>): Promise<T | undefined> {
  try {
    return await request;
  } catch (error) {
    if (statuses.includes(statusOf(error) ?? 0)) return undefined;
    throw error;
  }
}

/** Whether trying again would get the same answer. Rate limits never come this far. */
export function isFinal(error: unknown): boolean {
  return [403, 410, 451].includes(statusOf(error) ?? 0);
}

/** What a user may be told of an unexpected failure. The rest, which can name paths and hosts, is for the log. */
export function publicCauseOf(error: unknown): string {
  const status = statusOf(error);
  if (status === undefined) return 'an error in Bootlift or in git';
  if (isRefusal(error, 403, /not accessible by integration/i)) return 'the App lacks a permission that this needs';
  return (error as Refusal).response === undefined ? 'GitHub did not answer' : `GitHub answered with status ${status}`;
}
