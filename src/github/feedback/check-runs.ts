import type { Api } from '../api/client.ts';
import { unless } from '../api/errors.ts';
import { at } from '../api/repository.ts';
import type { Target } from '../bot.ts';

export type CheckRun = Awaited<ReturnType<Api['rest']['checks']['listForRef']>>['data']['check_runs'][number];

/** Of a longer log, the start has the compiler's errors and the end everything else. */
const KEPT_BYTES = 2 * 1024 * 1024;

export async function checkRunsOf({ api, repository }: Target, sha: string): Promise<CheckRun[]> {
  return api.paginate(api.rest.checks.listForRef, { ...at(repository), ref: sha, per_page: 100 });
}

export function hasFailed({ conclusion }: CheckRun): boolean {
  return conclusion === 'failure' || conclusion === 'timed_out';
}

/** An Actions job's log. Of any other check there is only what it reported to GitHub. */
export async function logOf({ api, repository }: Target, run: CheckRun): Promise<string> {
  const { title, summary, text } = run.output;
  const reported = [title, summary, text].join('\n');
  if (run.app?.slug !== 'github-actions') return reported;
  // A job and its check run share an id.
  const request = { ...at(repository), job_id: Number(run.id), request: { parseSuccessResponseBody: false } };
  const download = await unless([403, 404, 410], api.rest.actions.downloadJobLogsForWorkflowRun(request));
  if (download === undefined) return reported;
  return bothEnds(download.data as AsyncIterable<Uint8Array>);
}

async function bothEnds(stream: AsyncIterable<Uint8Array>): Promise<string> {
  const start: Uint8Array[] = [];
  const end: Uint8Array[] = [];
  let [startBytes, endBytes] = [0, 0];
  for await (const chunk of stream) {
    if (startBytes < KEPT_BYTES) {
      start.push(chunk);
      startBytes += chunk.length;
    } else {
      end.push(chunk);
      endBytes += chunk.length;
      while (endBytes > KEPT_BYTES && end.length > 1) endBytes -= end.shift()?.length ?? 0;
    }
  }
  return Buffer.concat([...start, ...end]).toString();
}
