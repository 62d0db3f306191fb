import type { Sql } from '../../jobs/database.ts';
import type { Survey } from './survey.ts';

export type PullRequestState = 'draft' | 'open' | 'merged' | 'closed';

export interface PullRequestRecord {
  readonly repositoryId: number;
  readonly branch: string;
  readonly number: number;
  readonly state: PullRequestState;
}

export function isOpen({ state }: { readonly state: PullRequestState }): boolean {
  return state === 'open' || state === 'draft';
}

/** What the App remembers, to spare GitHub questions. GitHub has the truth, and a sweep finds it again. */
export class Records {
  readonly #sql: Sql;

  constructor(sql: Sql) {
    this.#sql = sql;
  }

  /** Of one repository if one is given. */
  async surveys(installationId: number, repositoryId?: number): Promise<Survey[]> {
    const rows = await this.#sql<{ survey: Survey }>(
      'SELECT survey FROM bootlift.surveys WHERE installation_id = $1 AND repository_id = coalesce($2, repository_id)',
      [installationId, repositoryId ?? null],
    );
    return rows.map(({ survey }) => survey);
  }

  async saveSurvey(installationId: number, survey: Survey): Promise<void> {
    await this.#sql(
      `INSERT INTO bootlift.surveys VALUES ($1, $2, $3::text::jsonb)
       ON CONFLICT (installation_id, repository_id) DO UPDATE SET survey = excluded.survey`,
      [installationId, survey.id, jsonOf(survey)],
    );
  }

  /** It stands until the repository is read again. */
  async saveObstacle(installationId: number, repositoryId: number, obstacle: string): Promise<void> {
    await this.#sql(
      `UPDATE bootlift.surveys SET survey = jsonb_set(survey, '{standing,obstacle}', $3::text::jsonb)
       WHERE installation_id = $1 AND repository_id = $2`,
      [installationId, repositoryId, jsonOf(obstacle)],
    );
  }

  /** Of one repository if one is given. */
  pullRequests(installationId: number, repositoryId?: number): Promise<PullRequestRecord[]> {
    return this.#sql(
      `SELECT repository_id::float8 AS "repositoryId", branch, number, state FROM bootlift.pull_requests
       WHERE installation_id = $1 AND repository_id = coalesce($2, repository_id) ORDER BY number`,
      [installationId, repositoryId ?? null],
    );
  }

  /** Gives whether that was news. */
  async savePullRequest(installationId: number, record: PullRequestRecord): Promise<boolean> {
    const written = await this.#sql(
      `INSERT INTO bootlift.pull_requests AS old VALUES ($1, $2, $3, $4, $5)
       ON CONFLICT (installation_id, repository_id, branch) DO UPDATE SET number = $4, state = $5
       WHERE (old.number, old.state) <> ($4, $5) RETURNING number`,
      [installationId, record.repositoryId, record.branch, record.number, record.state],
    );
    return written.length > 0;
  }

  /** Forgets every other repository of the installation. */
  async keepOnly(installationId: number, repositoryIds: readonly number[]): Promise<void> {
    for (const table of ['surveys', 'pull_requests']) {
      await this.#sql(
        `DELETE FROM bootlift.${table} WHERE installation_id = $1 AND repository_id <> ALL($2::bigint[])`,
        [installationId, repositoryIds],
      );
    }
  }

  async checkpoint(name: string): Promise<Date | undefined> {
    const [row] = await this.#sql<{ reached: Date }>('SELECT reached FROM bootlift.checkpoints WHERE name = $1', [
      name,
    ]);
    return row?.reached;
  }

  async saveCheckpoint(name: string, reached: Date): Promise<void> {
    await this.#sql('INSERT INTO bootlift.checkpoints VALUES ($1, $2) ON CONFLICT (name) DO UPDATE SET reached = $2', [
      name,
      reached,
    ]);
  }
}

// A message may quote a repository, and jsonb takes neither NUL nor half of a surrogate pair.
function jsonOf(value: unknown): string {
  return JSON.stringify(value, (_key, field: unknown) =>
    typeof field === 'string' ? Buffer.from(field).toString().replaceAll('\0', '\uFFFD') : field,
  );
}
