-- A database of format version 1 with one waiting job of each kind, from pg_dump --inserts. Never regenerate it.
SET check_function_bodies = false;
SELECT pg_catalog.set_config('search_path', '', false);
CREATE SCHEMA bootlift;
CREATE SCHEMA bootlift_queue;
CREATE TYPE bootlift_queue.job_state AS ENUM (
    'created',
    'retry',
    'active',
    'completed',
    'cancelled',
    'failed'
);
CREATE FUNCTION bootlift_queue.create_queue(queue_name text, options jsonb) RETURNS void
    LANGUAGE plpgsql
    AS $_$
    DECLARE
      tablename varchar := CASE WHEN options->>'partition' = 'true'
                            THEN 'j' || encode(sha224(queue_name::bytea), 'hex')
                            ELSE 'job_common'
                            END;
      queue_created_on timestamptz;
    BEGIN
      WITH q as (
        INSERT INTO bootlift_queue.queue (
          name,
          policy,
          retry_limit,
          retry_delay,
          retry_backoff,
          retry_delay_max,
          expire_seconds,
          retention_seconds,
          deletion_seconds,
          warning_queued,
          dead_letter,
          partition,
          table_name,
          heartbeat_seconds,
          notify,
          created_on,
          updated_on
        )
        VALUES (
          queue_name,
          options->>'policy',
          COALESCE((options->>'retryLimit')::int, 2),
          COALESCE((options->>'retryDelay')::int, 0),
          COALESCE((options->>'retryBackoff')::bool, false),
          (options->>'retryDelayMax')::int,
          COALESCE((options->>'expireInSeconds')::int, 900),
          COALESCE((options->>'retentionSeconds')::int, 1209600),
          COALESCE((options->>'deleteAfterSeconds')::int, 604800),
          COALESCE((options->>'warningQueueSize')::int, 0),
          options->>'deadLetter',
          COALESCE((options->>'partition')::bool, false),
          tablename,
          (options->>'heartbeatSeconds')::int,
          COALESCE((options->>'notify')::bool, false),
          bootlift_queue.job_now(),
          bootlift_queue.job_now()
        )
        ON CONFLICT DO NOTHING
        RETURNING created_on
      )
      SELECT created_on into queue_created_on from q;
      IF queue_created_on IS NULL OR options->>'partition' IS DISTINCT FROM 'true' THEN
        RETURN;
      END IF;
      EXECUTE format('CREATE TABLE bootlift_queue.%I (LIKE bootlift_queue.job INCLUDING DEFAULTS)', tablename);
      EXECUTE bootlift_queue.job_table_format($cmd$ALTER TABLE bootlift_queue.job ADD PRIMARY KEY (name, id)$cmd$, tablename);
      EXECUTE bootlift_queue.job_table_format($cmd$ALTER TABLE bootlift_queue.job ADD CONSTRAINT q_fkey FOREIGN KEY (name) REFERENCES bootlift_queue.queue (name) ON DELETE RESTRICT DEFERRABLE INITIALLY DEFERRED$cmd$, tablename);
      EXECUTE bootlift_queue.job_table_format($cmd$ALTER TABLE bootlift_queue.job ADD CONSTRAINT dlq_fkey FOREIGN KEY (dead_letter) REFERENCES bootlift_queue.queue (name) ON DELETE RESTRICT DEFERRABLE INITIALLY DEFERRED$cmd$, tablename);
      EXECUTE bootlift_queue.job_table_format($cmd$CREATE INDEX job_i11 ON bootlift_queue.job (name, priority DESC, created_on, start_after) WHERE state < 'active' AND NOT blocked$cmd$, tablename);
      EXECUTE bootlift_queue.job_table_format($cmd$CREATE UNIQUE INDEX job_i4 ON bootlift_queue.job (name, singleton_on, COALESCE(singleton_key, '')) WHERE state <> 'cancelled' AND singleton_on IS NOT NULL$cmd$, tablename);
      EXECUTE bootlift_queue.job_table_format($cmd$CREATE INDEX job_i7 ON bootlift_queue.job (name, group_id) WHERE state = 'active' AND group_id IS NOT NULL$cmd$, tablename);
      EXECUTE bootlift_queue.job_table_format($cmd$CREATE INDEX job_i9 ON bootlift_queue.job (name, id) WHERE blocking AND state = 'completed'$cmd$, tablename);
      EXECUTE bootlift_queue.job_table_format($cmd$CREATE INDEX job_i12 ON bootlift_queue.job (source_root_id) WHERE source_root_id IS NOT NULL$cmd$, tablename);
      EXECUTE bootlift_queue.job_table_format($cmd$CREATE UNIQUE INDEX job_i13 ON bootlift_queue.job (name, singleton_key) WHERE state = 'created' AND upsert_by_key$cmd$, tablename);
      EXECUTE bootlift_queue.job_table_format($cmd$CREATE INDEX job_i14 ON bootlift_queue.job (name, state, blocked, start_after) WHERE state IN ('created', 'retry', 'active', 'failed')$cmd$, tablename);
      EXECUTE bootlift_queue.job_table_format($cmd$CREATE INDEX job_i15 ON bootlift_queue.job (name, created_on)$cmd$, tablename);
      EXECUTE bootlift_queue.job_table_format($cmd$CREATE INDEX job_i16 ON bootlift_queue.job (name, completed_on) WHERE completed_on IS NOT NULL$cmd$, tablename);
      EXECUTE bootlift_queue.job_table_format($cmd$CREATE INDEX job_i17 ON bootlift_queue.job (name, singleton_key, created_on) WHERE state < 'active' AND singleton_key IS NOT NULL$cmd$, tablename);
      IF options->>'policy' = 'short' THEN
        EXECUTE bootlift_queue.job_table_format($cmd$CREATE UNIQUE INDEX job_i1 ON bootlift_queue.job (name, COALESCE(singleton_key, '')) WHERE state = 'created' AND policy = 'short'$cmd$, tablename);
      ELSIF options->>'policy' = 'singleton' THEN
        EXECUTE bootlift_queue.job_table_format($cmd$CREATE UNIQUE INDEX job_i2 ON bootlift_queue.job (name, COALESCE(singleton_key, '')) WHERE state = 'active' AND policy = 'singleton'$cmd$, tablename);
      ELSIF options->>'policy' = 'stately' THEN
        EXECUTE bootlift_queue.job_table_format($cmd$CREATE UNIQUE INDEX job_i3 ON bootlift_queue.job (name, state, COALESCE(singleton_key, '')) WHERE state <= 'active' AND policy = 'stately'$cmd$, tablename);
      ELSIF options->>'policy' = 'exclusive' THEN
        EXECUTE bootlift_queue.job_table_format($cmd$CREATE UNIQUE INDEX job_i6 ON bootlift_queue.job (name, COALESCE(singleton_key, '')) WHERE state <= 'active' AND policy = 'exclusive'$cmd$, tablename);
      ELSIF options->>'policy' = 'key_strict_fifo' THEN
        EXECUTE bootlift_queue.job_table_format($cmd$CREATE UNIQUE INDEX job_i8 ON bootlift_queue.job (name, singleton_key) WHERE state IN ('active', 'retry', 'failed') AND policy = 'key_strict_fifo'$cmd$, tablename);
        EXECUTE bootlift_queue.job_table_format($cmd$CREATE INDEX job_i10 ON bootlift_queue.job (name, singleton_key, state DESC, created_on, id) INCLUDE (start_after) WHERE state < 'active' AND NOT blocked AND policy = 'key_strict_fifo'$cmd$, tablename);
        EXECUTE bootlift_queue.job_table_format($cmd$ALTER TABLE bootlift_queue.job ADD CONSTRAINT job_key_strict_fifo_singleton_key_check CHECK (NOT (policy = 'key_strict_fifo' AND singleton_key IS NULL))$cmd$, tablename);
      END IF;
      EXECUTE format('ALTER TABLE bootlift_queue.%I ADD CONSTRAINT cjc CHECK (name=%L)', tablename, queue_name);
      EXECUTE format('ALTER TABLE bootlift_queue.job ATTACH PARTITION bootlift_queue.%I FOR VALUES IN (%L)', tablename, queue_name);
    END;
    $_$;
CREATE FUNCTION bootlift_queue.delete_queue(queue_name text) RETURNS void
    LANGUAGE plpgsql
    AS $$
    DECLARE
      v_table varchar;
      v_partition bool;
    BEGIN
      
      SELECT table_name, partition
      FROM bootlift_queue.queue
      WHERE name = queue_name
      INTO v_table, v_partition;
      IF v_partition THEN
        EXECUTE format('DROP TABLE IF EXISTS bootlift_queue.%I', v_table);
      ELSE
        EXECUTE format('DELETE FROM bootlift_queue.%I WHERE name = %L', v_table, queue_name);
      END IF;
    
      DELETE FROM bootlift_queue.queue WHERE name = queue_name;
    END;
    $$;
CREATE FUNCTION bootlift_queue.job_now() RETURNS timestamp with time zone
    LANGUAGE sql STABLE
    AS $$
      SELECT pg_catalog.now();
    $$;
CREATE FUNCTION bootlift_queue.job_table_format(command text, table_name text) RETURNS text
    LANGUAGE sql IMMUTABLE
    AS $_$
      SELECT format(
        regexp_replace(
          regexp_replace(command, '\.job\y', '.%1$I', 'g'),
          '\yjob_i(\d+)', '%1$s_i\1', 'g'
        ),
        table_name
      );
    $_$;
CREATE FUNCTION bootlift_queue.job_table_run(command text, tbl_name text DEFAULT NULL::text, queue_name text DEFAULT NULL::text) RETURNS void
    LANGUAGE plpgsql
    AS $$
    DECLARE
      tbl RECORD;
    BEGIN
      IF queue_name IS NOT NULL THEN
        SELECT table_name INTO tbl_name FROM bootlift_queue.queue WHERE name = queue_name;
      END IF;
      IF tbl_name IS NOT NULL THEN
        EXECUTE bootlift_queue.job_table_format(command, tbl_name);
        RETURN;
      END IF;
      EXECUTE bootlift_queue.job_table_format(command, 'job_common');
      FOR tbl IN SELECT table_name FROM bootlift_queue.queue WHERE partition = true
      LOOP
        EXECUTE bootlift_queue.job_table_format(command, tbl.table_name);
      END LOOP;
    END;
    $$;
CREATE FUNCTION bootlift_queue.job_table_run_async(command_name text, version integer, command text, tbl_name text DEFAULT NULL::text, queue_name text DEFAULT NULL::text) RETURNS void
    LANGUAGE plpgsql
    AS $$
    BEGIN
      IF queue_name IS NOT NULL THEN
        SELECT table_name INTO tbl_name FROM bootlift_queue.queue WHERE name = queue_name;
      END IF;
      IF tbl_name IS NOT NULL THEN
        INSERT INTO bootlift_queue.bam (name, version, status, queue, table_name, command)
        VALUES (
          command_name,
          version,
          'pending',
          queue_name,
          tbl_name,
          bootlift_queue.job_table_format(command, tbl_name)
        );
        RETURN;
      END IF;
      INSERT INTO bootlift_queue.bam (name, version, status, queue, table_name, command)
      SELECT
        command_name,
        version,
        'pending',
        NULL,
        'job_common',
        bootlift_queue.job_table_format(command, 'job_common')
      UNION ALL
      SELECT
        command_name,
        version,
        'pending',
        queue.name,
        queue.table_name,
        bootlift_queue.job_table_format(command, queue.table_name)
      FROM bootlift_queue.queue
      WHERE partition = true;
    END;
    $$;
CREATE TABLE bootlift.checkpoints (
    name text NOT NULL,
    reached timestamp with time zone NOT NULL
);
CREATE TABLE bootlift.pacing (
    installation_id bigint NOT NULL,
    last_write timestamp with time zone,
    paused_until timestamp with time zone,
    pause_seconds integer
);
CREATE TABLE bootlift.pull_requests (
    installation_id bigint NOT NULL,
    repository_id bigint NOT NULL,
    branch text NOT NULL,
    number integer NOT NULL,
    state text NOT NULL
);
CREATE TABLE bootlift.surveys (
    installation_id bigint NOT NULL,
    repository_id bigint NOT NULL,
    survey jsonb NOT NULL
);
CREATE TABLE bootlift.versions (
    version integer NOT NULL
);
CREATE TABLE bootlift_queue.bam (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    name text NOT NULL,
    version integer NOT NULL,
    status text DEFAULT 'pending'::text NOT NULL,
    queue text,
    table_name text NOT NULL,
    command text NOT NULL,
    error text,
    created_on timestamp with time zone DEFAULT clock_timestamp() NOT NULL,
    started_on timestamp with time zone,
    completed_on timestamp with time zone
);
CREATE TABLE bootlift_queue.instance (
    id uuid NOT NULL,
    name text,
    host text NOT NULL,
    pid integer NOT NULL,
    version text NOT NULL,
    node_version text NOT NULL,
    application_name text,
    heartbeat_seconds integer NOT NULL,
    supervise boolean NOT NULL,
    schedule boolean NOT NULL,
    migrate boolean NOT NULL,
    persist_queue_stats boolean NOT NULL,
    persist_warnings boolean NOT NULL,
    pool_max integer,
    pool_total integer,
    pool_idle integer,
    pool_waiting integer,
    workers jsonb DEFAULT '[]'::jsonb NOT NULL,
    metrics jsonb,
    config jsonb DEFAULT '{}'::jsonb NOT NULL,
    crash_restarts integer DEFAULT 0 NOT NULL,
    crash_restarts_since timestamp with time zone,
    started_on timestamp with time zone DEFAULT now() NOT NULL,
    heartbeat_on timestamp with time zone DEFAULT now() NOT NULL,
    stopped_on timestamp with time zone
);
CREATE TABLE bootlift_queue.job (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    name text NOT NULL,
    priority integer DEFAULT 0 NOT NULL,
    data jsonb,
    state bootlift_queue.job_state DEFAULT 'created'::bootlift_queue.job_state NOT NULL,
    retry_limit integer DEFAULT 2 NOT NULL,
    retry_count integer DEFAULT 0 NOT NULL,
    retry_delay integer DEFAULT 0 NOT NULL,
    retry_backoff boolean DEFAULT false NOT NULL,
    retry_delay_max integer,
    expire_seconds integer DEFAULT 900 NOT NULL,
    deletion_seconds integer DEFAULT 604800 NOT NULL,
    singleton_key text,
    singleton_on timestamp without time zone,
    group_id text,
    group_tier text,
    start_after timestamp with time zone DEFAULT now() NOT NULL,
    created_on timestamp with time zone DEFAULT now() NOT NULL,
    started_on timestamp with time zone,
    completed_on timestamp with time zone,
    keep_until timestamp with time zone DEFAULT (now() + '336:00:00'::interval) NOT NULL,
    output jsonb,
    dead_letter text,
    policy text,
    heartbeat_on timestamp with time zone,
    heartbeat_seconds integer,
    blocked boolean DEFAULT false NOT NULL,
    blocking boolean DEFAULT false NOT NULL,
    pending_dependencies integer DEFAULT 0 NOT NULL,
    source_name text,
    source_id uuid,
    source_created_on timestamp with time zone,
    source_retry_count integer,
    source_output jsonb,
    source_root_id uuid,
    trace_context jsonb,
    upsert_by_key boolean
)
PARTITION BY LIST (name);
CREATE TABLE bootlift_queue.job_common (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    name text NOT NULL,
    priority integer DEFAULT 0 NOT NULL,
    data jsonb,
    state bootlift_queue.job_state DEFAULT 'created'::bootlift_queue.job_state NOT NULL,
    retry_limit integer DEFAULT 2 NOT NULL,
    retry_count integer DEFAULT 0 NOT NULL,
    retry_delay integer DEFAULT 0 NOT NULL,
    retry_backoff boolean DEFAULT false NOT NULL,
    retry_delay_max integer,
    expire_seconds integer DEFAULT 900 NOT NULL,
    deletion_seconds integer DEFAULT 604800 NOT NULL,
    singleton_key text,
    singleton_on timestamp without time zone,
    group_id text,
    group_tier text,
    start_after timestamp with time zone DEFAULT now() NOT NULL,
    created_on timestamp with time zone DEFAULT now() NOT NULL,
    started_on timestamp with time zone,
    completed_on timestamp with time zone,
    keep_until timestamp with time zone DEFAULT (now() + '336:00:00'::interval) NOT NULL,
    output jsonb,
    dead_letter text,
    policy text,
    heartbeat_on timestamp with time zone,
    heartbeat_seconds integer,
    blocked boolean DEFAULT false NOT NULL,
    blocking boolean DEFAULT false NOT NULL,
    pending_dependencies integer DEFAULT 0 NOT NULL,
    source_name text,
    source_id uuid,
    source_created_on timestamp with time zone,
    source_retry_count integer,
    source_output jsonb,
    source_root_id uuid,
    trace_context jsonb,
    upsert_by_key boolean,
    CONSTRAINT job_key_strict_fifo_singleton_key_check CHECK ((NOT ((policy = 'key_strict_fifo'::text) AND (singleton_key IS NULL))))
);
CREATE TABLE bootlift_queue.job_dependency (
    child_name text NOT NULL,
    child_id uuid NOT NULL,
    parent_name text NOT NULL,
    parent_id uuid NOT NULL
);
CREATE TABLE bootlift_queue.queue (
    name text NOT NULL,
    policy text NOT NULL,
    retry_limit integer NOT NULL,
    retry_delay integer NOT NULL,
    retry_backoff boolean NOT NULL,
    retry_delay_max integer,
    expire_seconds integer NOT NULL,
    retention_seconds integer NOT NULL,
    deletion_seconds integer NOT NULL,
    dead_letter text,
    partition boolean NOT NULL,
    table_name text NOT NULL,
    deferred_count integer DEFAULT 0 NOT NULL,
    blocked_count integer DEFAULT 0 NOT NULL,
    queued_count integer DEFAULT 0 NOT NULL,
    ready_count integer DEFAULT 0 NOT NULL,
    warning_queued integer DEFAULT 0 NOT NULL,
    active_count integer DEFAULT 0 NOT NULL,
    failed_count integer DEFAULT 0 NOT NULL,
    total_count integer DEFAULT 0 NOT NULL,
    retained_count integer,
    retained_on timestamp with time zone,
    created_delta integer DEFAULT 0 NOT NULL,
    completed_delta integer DEFAULT 0 NOT NULL,
    failed_delta integer DEFAULT 0 NOT NULL,
    delta_on timestamp with time zone,
    delta_seconds integer,
    wait_bins integer[],
    run_bins integer[],
    ready_oldest_seconds integer,
    ready_history integer[] DEFAULT '{}'::integer[] NOT NULL,
    heartbeat_seconds integer,
    notify boolean DEFAULT false NOT NULL,
    paused_on timestamp with time zone,
    singletons_active text[],
    monitor_claim_on timestamp with time zone,
    monitor_on timestamp with time zone,
    maintain_on timestamp with time zone,
    created_on timestamp with time zone DEFAULT now() NOT NULL,
    updated_on timestamp with time zone DEFAULT now() NOT NULL,
    CONSTRAINT queue_check CHECK ((dead_letter IS DISTINCT FROM name))
);
CREATE TABLE bootlift_queue.queue_stats (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    name text NOT NULL,
    deferred_count integer DEFAULT 0 NOT NULL,
    queued_count integer DEFAULT 0 NOT NULL,
    ready_count integer DEFAULT 0 NOT NULL,
    active_count integer DEFAULT 0 NOT NULL,
    failed_count integer DEFAULT 0 NOT NULL,
    total_count integer DEFAULT 0 NOT NULL,
    created_delta integer,
    completed_delta integer,
    failed_delta integer,
    delta_seconds integer,
    delta_on timestamp with time zone,
    wait_bins integer[],
    run_bins integer[],
    ready_oldest_seconds integer,
    captured_on timestamp with time zone DEFAULT now() NOT NULL
)
PARTITION BY RANGE (captured_on);
CREATE TABLE bootlift_queue.queue_stats_20261219 (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    name text NOT NULL,
    deferred_count integer DEFAULT 0 NOT NULL,
    queued_count integer DEFAULT 0 NOT NULL,
    ready_count integer DEFAULT 0 NOT NULL,
    active_count integer DEFAULT 0 NOT NULL,
    failed_count integer DEFAULT 0 NOT NULL,
    total_count integer DEFAULT 0 NOT NULL,
    created_delta integer,
    completed_delta integer,
    failed_delta integer,
    delta_seconds integer,
    delta_on timestamp with time zone,
    wait_bins integer[],
    run_bins integer[],
    ready_oldest_seconds integer,
    captured_on timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE bootlift_queue.queue_stats_20261220 (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    name text NOT NULL,
    deferred_count integer DEFAULT 0 NOT NULL,
    queued_count integer DEFAULT 0 NOT NULL,
    ready_count integer DEFAULT 0 NOT NULL,
    active_count integer DEFAULT 0 NOT NULL,
    failed_count integer DEFAULT 0 NOT NULL,
    total_count integer DEFAULT 0 NOT NULL,
    created_delta integer,
    completed_delta integer,
    failed_delta integer,
    delta_seconds integer,
    delta_on timestamp with time zone,
    wait_bins integer[],
    run_bins integer[],
    ready_oldest_seconds integer,
    captured_on timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE bootlift_queue.schedule (
    name text NOT NULL,
    key text DEFAULT ''::text NOT NULL,
    kind text DEFAULT 'cron'::text NOT NULL,
    cron text NOT NULL,
    timezone text DEFAULT 'UTC'::text,
    data jsonb,
    options jsonb,
    created_on timestamp with time zone DEFAULT now() NOT NULL,
    updated_on timestamp with time zone DEFAULT now() NOT NULL,
    last_job_id uuid,
    sent_on timestamp with time zone,
    CONSTRAINT schedule_kind_check CHECK ((kind = ANY (ARRAY['cron'::text, 'rrule'::text])))
);
CREATE TABLE bootlift_queue.subscription (
    event text NOT NULL,
    name text NOT NULL,
    created_on timestamp with time zone DEFAULT now() NOT NULL,
    updated_on timestamp with time zone DEFAULT now() NOT NULL
);
CREATE TABLE bootlift_queue.version (
    version integer NOT NULL,
    cron_on timestamp with time zone,
    bam_on timestamp with time zone,
    flow_on timestamp with time zone,
    reindex_on timestamp with time zone,
    monitor_backoff_on timestamp with time zone
);
CREATE TABLE bootlift_queue.warning (
    id uuid DEFAULT gen_random_uuid() NOT NULL,
    type text NOT NULL,
    message text NOT NULL,
    data jsonb,
    created_on timestamp with time zone DEFAULT now() NOT NULL
);
ALTER TABLE ONLY bootlift_queue.job ATTACH PARTITION bootlift_queue.job_common DEFAULT;
ALTER TABLE ONLY bootlift_queue.queue_stats ATTACH PARTITION bootlift_queue.queue_stats_20261219 FOR VALUES FROM ('2026-12-19 00:00:00+00') TO ('2026-12-20 00:00:00+00');
ALTER TABLE ONLY bootlift_queue.queue_stats ATTACH PARTITION bootlift_queue.queue_stats_20261220 FOR VALUES FROM ('2026-12-20 00:00:00+00') TO ('2026-12-21 00:00:00+00');
INSERT INTO bootlift.checkpoints VALUES ('deliveries', '2026-01-01 00:00:00+00');
INSERT INTO bootlift.pull_requests VALUES (42, 4200, 'bootlift/migration', 7, 'closed');
INSERT INTO bootlift.surveys VALUES (42, 4200, '{"id": 4200, "repo": "shop", "basis": {"tree": "0000000000000000000000000000000000000000", "rules": "0123456789abcdef", "branch": "main", "pushedAt": "2026-01-01T00:00:00Z", "openIssues": 1}, "owner": "acme", "standing": {"boot": "2.7.18", "kind": "boot-2", "sweep": "report", "native": "blocked", "verdict": "1 blocker", "blockers": 1, "blockedBy": ["build/boot"]}}');
INSERT INTO bootlift.versions VALUES (1);
INSERT INTO bootlift_queue.job_common VALUES ('9bbb1915-3007-8650-85c4-7823c88e7955', 'requests', 0, '{"kind": "command", "line": "/bootlift help", "path": "", "sender": {"id": 1, "login": "writer"}, "thread": {"issue": 1, "request": "issue:1:0", "repository": {"id": 4200, "repo": "shop", "owner": "acme"}}, "installationId": 42}', 'created', 5, 0, 15, true, NULL, 3600, 1209600, '4200', NULL, '4200', NULL, '2026-12-19 19:26:46.836402+00', '2026-12-19 19:26:46.836402+00', NULL, NULL, '2999-01-01 00:00:00+00', NULL, 'given-up', 'singleton', NULL, 60, false, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO bootlift_queue.job_common VALUES ('bb44b57c-e61a-81a7-8813-011d3a6556ea', 'requests', 0, '{"kind": "tick", "sender": {"id": 1, "login": "writer"}, "thread": {"issue": 1, "request": "tick:1:9", "repository": {"id": 4200, "repo": "shop", "owner": "acme"}}, "repositoryId": 9, "installationId": 42}', 'created', 5, 0, 15, true, NULL, 3600, 1209600, '4200', NULL, '4200', NULL, '2026-12-19 19:26:46.874371+00', '2026-12-19 19:26:46.874371+00', NULL, NULL, '2999-01-01 00:00:00+00', NULL, 'given-up', 'singleton', NULL, 60, false, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO bootlift_queue.job_common VALUES ('7cbcec19-c47f-861d-8d34-43c441918c40', 'repositories', 0, '{"kind": "run", "thread": {"issue": 1, "request": "comment:2:0", "repository": {"id": 4200, "repo": "shop", "owner": "acme"}}, "command": {"name": "migrate", "path": "", "dryRun": false, "options": {"java": 21}}, "repository": {"id": 4200, "repo": "shop", "owner": "acme"}, "installationId": 42}', 'created', 5, 0, 15, true, NULL, 7200, 1209600, '4200', NULL, '4200', NULL, '2026-12-19 19:26:46.91041+00', '2026-12-19 19:26:46.91041+00', NULL, NULL, '2999-01-01 00:00:00+00', NULL, 'given-up', 'singleton', NULL, 60, false, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO bootlift_queue.job_common VALUES ('5af016fa-392b-88bc-8b70-d8640fb3e21b', 'repositories', 0, '{"kind": "open", "request": "sweep:42:1:0", "repository": {"id": 4200, "repo": "shop", "owner": "acme"}, "installationId": 42}', 'created', 5, 0, 15, true, NULL, 7200, 1209600, '4200', NULL, '4200', NULL, '2026-12-19 19:26:46.932278+00', '2026-12-19 19:26:46.932278+00', NULL, NULL, '2999-01-01 00:00:00+00', NULL, 'given-up', 'singleton', NULL, 60, false, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO bootlift_queue.job_common VALUES ('c55fb551-fc84-4cd1-93a7-cd5dd1b03932', 'repositories', 0, '{"kind": "refresh", "branch": "bootlift/migration", "repository": {"id": 4200, "repo": "shop", "owner": "acme"}, "installationId": 42}', 'created', 5, 0, 15, true, NULL, 7200, 1209600, '4200', NULL, '4200', NULL, '2026-12-19 19:26:46.955101+00', '2026-12-19 19:26:46.955101+00', NULL, NULL, '2999-01-01 00:00:00+00', NULL, 'given-up', 'singleton', NULL, 60, false, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO bootlift_queue.job_common VALUES ('7b394eb4-a571-4e64-be2c-688765de7a6e', 'repositories', 0, '{"sha": "0000000000000000000000000000000000000000", "kind": "checks", "branch": "bootlift/migration", "repository": {"id": 4200, "repo": "shop", "owner": "acme"}, "installationId": 42}', 'created', 5, 0, 15, true, NULL, 7200, 1209600, '4200', NULL, '4200', NULL, '2026-12-19 19:26:46.97106+00', '2026-12-19 19:26:46.97106+00', NULL, NULL, '2999-01-01 00:00:00+00', NULL, 'given-up', 'singleton', NULL, 60, false, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO bootlift_queue.job_common VALUES ('903c7956-0dc9-8f76-8efb-bd92d7528656', 'sweeps', 0, '{"kind": "sweep", "sweepId": "1", "installationId": 42}', 'created', 5, 0, 15, true, NULL, 82800, 1209600, '42', NULL, '42', NULL, '2026-12-19 19:26:47.002398+00', '2026-12-19 19:26:47.002398+00', NULL, NULL, '2999-01-01 00:00:00+00', NULL, 'given-up', 'stately', NULL, 60, false, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO bootlift_queue.job_common VALUES ('60b1becf-cbe1-4d2f-a7f1-260fe610dd53', 'chores', 0, '{"kind": "dashboard", "installationId": 42}', 'created', 5, 0, 15, true, NULL, 3600, 1209600, 'dashboard-42', NULL, 'dashboard-42', NULL, '2026-12-19 19:26:47.030442+00', '2026-12-19 19:26:47.030442+00', NULL, NULL, '2999-01-01 00:00:00+00', NULL, 'given-up', 'stately', NULL, 60, false, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO bootlift_queue.job_common VALUES ('2951815e-8410-44c6-9ba0-e87028aaf805', 'chores', 0, '{"kind": "sweep-all"}', 'created', 5, 0, 15, true, NULL, 3600, 1209600, 'sweep-all', NULL, 'sweep-all', NULL, '2026-12-19 19:26:47.072846+00', '2026-12-19 19:26:47.072846+00', NULL, NULL, '2999-01-01 00:00:00+00', NULL, 'given-up', 'stately', NULL, 60, false, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO bootlift_queue.job_common VALUES ('7981b7e0-8bc1-413c-a85a-f3cb6ab19a78', 'chores', 0, '{"kind": "redeliver"}', 'created', 5, 0, 15, true, NULL, 3600, 1209600, 'redeliver', NULL, 'redeliver', NULL, '2026-12-19 19:26:47.103822+00', '2026-12-19 19:26:47.103822+00', NULL, NULL, '2999-01-01 00:00:00+00', NULL, 'given-up', 'stately', NULL, 60, false, false, 0, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);
INSERT INTO bootlift_queue.queue VALUES ('__pgboss__send-it', 'standard', 2, 0, false, NULL, 900, 1209600, 604800, NULL, false, 'job_common', 0, 0, 0, 0, 0, 0, 0, 0, NULL, NULL, 0, 0, 0, NULL, NULL, NULL, NULL, NULL, '{}', NULL, false, NULL, NULL, NULL, NULL, NULL, '2026-12-19 19:26:46.247612+00', '2026-12-19 19:26:46.247612+00');
INSERT INTO bootlift_queue.queue VALUES ('given-up', 'standard', 5, 15, true, NULL, 900, 1209600, 1209600, NULL, false, 'job_common', 0, 0, 0, 0, 0, 0, 0, 0, NULL, NULL, 0, 0, 0, NULL, NULL, NULL, NULL, NULL, '{}', 60, false, NULL, NULL, NULL, NULL, NULL, '2026-12-19 19:26:46.547826+00', '2026-12-19 19:26:46.571798+00');
INSERT INTO bootlift_queue.queue VALUES ('requests', 'singleton', 2, 0, false, NULL, 900, 1209600, 604800, 'given-up', false, 'job_common', 0, 0, 0, 0, 0, 0, 0, 0, NULL, NULL, 0, 0, 0, NULL, NULL, NULL, NULL, NULL, '{}', NULL, false, NULL, NULL, NULL, NULL, NULL, '2026-12-19 19:26:46.609888+00', '2026-12-19 19:26:46.609888+00');
INSERT INTO bootlift_queue.queue VALUES ('repositories', 'singleton', 2, 0, false, NULL, 900, 1209600, 604800, 'given-up', false, 'job_common', 0, 0, 0, 0, 0, 0, 0, 0, NULL, NULL, 0, 0, 0, NULL, NULL, NULL, NULL, NULL, '{}', NULL, false, NULL, NULL, NULL, NULL, NULL, '2026-12-19 19:26:46.658206+00', '2026-12-19 19:26:46.658206+00');
INSERT INTO bootlift_queue.queue VALUES ('sweeps', 'stately', 2, 0, false, NULL, 900, 1209600, 604800, 'given-up', false, 'job_common', 0, 0, 0, 0, 0, 0, 0, 0, NULL, NULL, 0, 0, 0, NULL, NULL, NULL, NULL, NULL, '{}', NULL, false, NULL, NULL, NULL, NULL, NULL, '2026-12-19 19:26:46.668532+00', '2026-12-19 19:26:46.668532+00');
INSERT INTO bootlift_queue.queue VALUES ('chores', 'stately', 2, 0, false, NULL, 900, 1209600, 604800, 'given-up', false, 'job_common', 0, 0, 0, 0, 0, 0, 0, 0, NULL, NULL, 0, 0, 0, NULL, NULL, NULL, NULL, NULL, '{}', NULL, false, NULL, NULL, NULL, NULL, NULL, '2026-12-19 19:26:46.684162+00', '2026-12-19 19:26:46.684162+00');
INSERT INTO bootlift_queue.version VALUES (48, '2026-12-19 19:26:46.290396+00', '2026-12-19 19:26:46.402382+00', '2026-12-19 19:26:46.257252+00', NULL, NULL);
ALTER TABLE ONLY bootlift.checkpoints
    ADD CONSTRAINT checkpoints_pkey PRIMARY KEY (name);
ALTER TABLE ONLY bootlift.pacing
    ADD CONSTRAINT pacing_pkey PRIMARY KEY (installation_id);
ALTER TABLE ONLY bootlift.pull_requests
    ADD CONSTRAINT pull_requests_pkey PRIMARY KEY (installation_id, repository_id, branch);
ALTER TABLE ONLY bootlift.surveys
    ADD CONSTRAINT surveys_pkey PRIMARY KEY (installation_id, repository_id);
ALTER TABLE ONLY bootlift.versions
    ADD CONSTRAINT versions_pkey PRIMARY KEY (version);
ALTER TABLE ONLY bootlift_queue.bam
    ADD CONSTRAINT bam_pkey PRIMARY KEY (id);
ALTER TABLE ONLY bootlift_queue.instance
    ADD CONSTRAINT instance_pkey PRIMARY KEY (id);
ALTER TABLE ONLY bootlift_queue.job
    ADD CONSTRAINT job_pkey PRIMARY KEY (name, id);
ALTER TABLE ONLY bootlift_queue.job_common
    ADD CONSTRAINT job_common_pkey PRIMARY KEY (name, id);
ALTER TABLE ONLY bootlift_queue.job_dependency
    ADD CONSTRAINT job_dependency_pkey PRIMARY KEY (child_name, child_id, parent_name, parent_id);
ALTER TABLE ONLY bootlift_queue.queue
    ADD CONSTRAINT queue_pkey PRIMARY KEY (name);
ALTER TABLE ONLY bootlift_queue.queue_stats
    ADD CONSTRAINT queue_stats_pkey PRIMARY KEY (id, captured_on);
ALTER TABLE ONLY bootlift_queue.queue_stats_20261219
    ADD CONSTRAINT queue_stats_20261219_pkey PRIMARY KEY (id, captured_on);
ALTER TABLE ONLY bootlift_queue.queue_stats_20261220
    ADD CONSTRAINT queue_stats_20261220_pkey PRIMARY KEY (id, captured_on);
ALTER TABLE ONLY bootlift_queue.schedule
    ADD CONSTRAINT schedule_pkey PRIMARY KEY (name, key);
ALTER TABLE ONLY bootlift_queue.subscription
    ADD CONSTRAINT subscription_pkey PRIMARY KEY (event, name);
ALTER TABLE ONLY bootlift_queue.version
    ADD CONSTRAINT version_pkey PRIMARY KEY (version);
ALTER TABLE ONLY bootlift_queue.warning
    ADD CONSTRAINT warning_pkey PRIMARY KEY (id);
CREATE UNIQUE INDEX job_common_i1 ON bootlift_queue.job_common USING btree (name, COALESCE(singleton_key, ''::text)) WHERE ((state = 'created'::bootlift_queue.job_state) AND (policy = 'short'::text));
CREATE INDEX job_common_i10 ON bootlift_queue.job_common USING btree (name, singleton_key, state DESC, created_on, id) INCLUDE (start_after) WHERE ((state < 'active'::bootlift_queue.job_state) AND (NOT blocked) AND (policy = 'key_strict_fifo'::text));
CREATE INDEX job_common_i11 ON bootlift_queue.job_common USING btree (name, priority DESC, created_on, start_after) WHERE ((state < 'active'::bootlift_queue.job_state) AND (NOT blocked));
CREATE INDEX job_common_i12 ON bootlift_queue.job_common USING btree (source_root_id) WHERE (source_root_id IS NOT NULL);
CREATE UNIQUE INDEX job_common_i13 ON bootlift_queue.job_common USING btree (name, singleton_key) WHERE ((state = 'created'::bootlift_queue.job_state) AND upsert_by_key);
CREATE INDEX job_common_i14 ON bootlift_queue.job_common USING btree (name, state, blocked, start_after) WHERE (state = ANY (ARRAY['created'::bootlift_queue.job_state, 'retry'::bootlift_queue.job_state, 'active'::bootlift_queue.job_state, 'failed'::bootlift_queue.job_state]));
CREATE INDEX job_common_i15 ON bootlift_queue.job_common USING btree (name, created_on);
CREATE INDEX job_common_i16 ON bootlift_queue.job_common USING btree (name, completed_on) WHERE (completed_on IS NOT NULL);
CREATE INDEX job_common_i17 ON bootlift_queue.job_common USING btree (name, singleton_key, created_on) WHERE ((state < 'active'::bootlift_queue.job_state) AND (singleton_key IS NOT NULL));
CREATE UNIQUE INDEX job_common_i2 ON bootlift_queue.job_common USING btree (name, COALESCE(singleton_key, ''::text)) WHERE ((state = 'active'::bootlift_queue.job_state) AND (policy = 'singleton'::text));
CREATE UNIQUE INDEX job_common_i3 ON bootlift_queue.job_common USING btree (name, state, COALESCE(singleton_key, ''::text)) WHERE ((state <= 'active'::bootlift_queue.job_state) AND (policy = 'stately'::text));
CREATE UNIQUE INDEX job_common_i4 ON bootlift_queue.job_common USING btree (name, singleton_on, COALESCE(singleton_key, ''::text)) WHERE ((state <> 'cancelled'::bootlift_queue.job_state) AND (singleton_on IS NOT NULL));
CREATE UNIQUE INDEX job_common_i6 ON bootlift_queue.job_common USING btree (name, COALESCE(singleton_key, ''::text)) WHERE ((state <= 'active'::bootlift_queue.job_state) AND (policy = 'exclusive'::text));
CREATE INDEX job_common_i7 ON bootlift_queue.job_common USING btree (name, group_id) WHERE ((state = 'active'::bootlift_queue.job_state) AND (group_id IS NOT NULL));
CREATE UNIQUE INDEX job_common_i8 ON bootlift_queue.job_common USING btree (name, singleton_key) WHERE ((state = ANY (ARRAY['active'::bootlift_queue.job_state, 'retry'::bootlift_queue.job_state, 'failed'::bootlift_queue.job_state])) AND (policy = 'key_strict_fifo'::text));
CREATE INDEX job_common_i9 ON bootlift_queue.job_common USING btree (name, id) WHERE (blocking AND (state = 'completed'::bootlift_queue.job_state));
CREATE INDEX job_dep_parent_idx ON bootlift_queue.job_dependency USING btree (parent_name, parent_id);
CREATE INDEX queue_stats_i1 ON ONLY bootlift_queue.queue_stats USING btree (name, captured_on DESC) INCLUDE (deferred_count, queued_count, ready_count, active_count, failed_count, total_count);
CREATE INDEX queue_stats_20261219_name_captured_on_deferred_count_queued_idx ON bootlift_queue.queue_stats_20261219 USING btree (name, captured_on DESC) INCLUDE (deferred_count, queued_count, ready_count, active_count, failed_count, total_count);
CREATE INDEX queue_stats_20261220_name_captured_on_deferred_count_queued_idx ON bootlift_queue.queue_stats_20261220 USING btree (name, captured_on DESC) INCLUDE (deferred_count, queued_count, ready_count, active_count, failed_count, total_count);
CREATE INDEX warning_i1 ON bootlift_queue.warning USING btree (created_on DESC);
ALTER INDEX bootlift_queue.job_pkey ATTACH PARTITION bootlift_queue.job_common_pkey;
ALTER INDEX bootlift_queue.queue_stats_i1 ATTACH PARTITION bootlift_queue.queue_stats_20261219_name_captured_on_deferred_count_queued_idx;
ALTER INDEX bootlift_queue.queue_stats_pkey ATTACH PARTITION bootlift_queue.queue_stats_20261219_pkey;
ALTER INDEX bootlift_queue.queue_stats_i1 ATTACH PARTITION bootlift_queue.queue_stats_20261220_name_captured_on_deferred_count_queued_idx;
ALTER INDEX bootlift_queue.queue_stats_pkey ATTACH PARTITION bootlift_queue.queue_stats_20261220_pkey;
ALTER TABLE ONLY bootlift_queue.job_common
    ADD CONSTRAINT dlq_fkey FOREIGN KEY (dead_letter) REFERENCES bootlift_queue.queue(name) ON DELETE RESTRICT DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE ONLY bootlift_queue.job_common
    ADD CONSTRAINT q_fkey FOREIGN KEY (name) REFERENCES bootlift_queue.queue(name) ON DELETE RESTRICT DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE ONLY bootlift_queue.queue
    ADD CONSTRAINT queue_dead_letter_fkey FOREIGN KEY (dead_letter) REFERENCES bootlift_queue.queue(name);
ALTER TABLE ONLY bootlift_queue.schedule
    ADD CONSTRAINT schedule_name_fkey FOREIGN KEY (name) REFERENCES bootlift_queue.queue(name) ON DELETE CASCADE;
ALTER TABLE ONLY bootlift_queue.subscription
    ADD CONSTRAINT subscription_name_fkey FOREIGN KEY (name) REFERENCES bootlift_queue.queue(name) ON DELETE CASCADE;
