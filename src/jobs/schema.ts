import { InputError } from '../text/input-error.ts';
import type { Sql } from './database.ts';

const UPGRADE_LOCK = 0x626f6f74;

/** Runs the steps that the database has not had yet. Safe when several processes start together. */
export async function upgradeSchema(sql: Sql, steps: readonly string[]): Promise<void> {
  // Sent as one string, the statements are one transaction, which holds the lock to its end.
  await sql(`
    SELECT pg_advisory_xact_lock(${UPGRADE_LOCK});
    CREATE SCHEMA IF NOT EXISTS bootlift;
    CREATE TABLE IF NOT EXISTS bootlift.versions (version integer PRIMARY KEY);
    ${steps.map((step, index) => onlyOnce(step, index + 1)).join('\n')}`);
  const [stored] = await sql<{ version: number }>('SELECT max(version) AS version FROM bootlift.versions');
  if (stored !== undefined && stored.version > steps.length) {
    const versions = `its format is version ${stored.version}, and this one reads up to ${steps.length}`;
    throw new InputError('unsupported', `The database was written by a newer Bootlift: ${versions}`);
  }
}

function onlyOnce(step: string, version: number): string {
  return `
    DO $step$ BEGIN
      IF NOT EXISTS (SELECT FROM bootlift.versions WHERE version = ${version}) THEN
        ${step}
        INSERT INTO bootlift.versions VALUES (${version});
      END IF;
    END $step$;`;
}
