/** Each step is one version of the stored format, jobs included. Add a step; never change one. */
export const SCHEMA_STEPS = [
  `CREATE TABLE bootlift.surveys (
     installation_id bigint NOT NULL,
     repository_id bigint NOT NULL,
     survey jsonb NOT NULL,
     PRIMARY KEY (installation_id, repository_id)
   );
   CREATE TABLE bootlift.pull_requests (
     installation_id bigint NOT NULL,
     repository_id bigint NOT NULL,
     branch text NOT NULL,
     number integer NOT NULL,
     state text NOT NULL,
     PRIMARY KEY (installation_id, repository_id, branch)
   );
   CREATE TABLE bootlift.pacing (
     installation_id bigint PRIMARY KEY,
     last_write timestamptz,
     paused_until timestamptz,
     pause_seconds integer
   );
   CREATE TABLE bootlift.checkpoints (name text PRIMARY KEY, reached timestamptz NOT NULL);`,
];
