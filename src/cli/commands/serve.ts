import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { collectDefaultMetrics } from 'prom-client';
import { createLog } from '../../github/log.ts';
import { startServer } from '../../github/server.ts';
import { openService, startWorking } from '../../github/service.ts';
import { processEnvironment, readSettings, requireWebhookSecret } from '../../github/settings.ts';
import { InputError } from '../../text/input-error.ts';

export interface ServeOptions {
  /** Both unless given. */
  readonly role?: 'web' | 'worker';
}

export async function serve({ role }: ServeOptions): Promise<number> {
  const settings = readSettings(processEnvironment());
  if (role !== 'worker') requireWebhookSecret(settings);
  if (role !== undefined && !('url' in settings.database)) {
    throw new InputError('usage', '--role needs DATABASE_URL: processes cannot share the embedded database');
  }
  const log = createLog(settings.logLevel);
  const service = await openService(settings, log);
  collectDefaultMetrics({ register: service.metrics.registry });
  let server: Awaited<ReturnType<typeof startServer>> | undefined;
  try {
    const stopSignal = Promise.race([once(process, 'SIGTERM'), once(process, 'SIGINT')]);
    server = await startServer(service, { webhooks: role !== 'worker' });
    if (role !== 'web') await startWorking(service);
    // What was sent while nothing listened.
    if (role !== 'worker') await service.queue.add({ kind: 'redeliver' });
    log.info({ role: role ?? 'all', port: (server.address() as AddressInfo).port }, 'Started');
    const [signal] = await stopSignal;
    log.info({ signal }, 'Stopping');
  } finally {
    // The server outlasts the jobs, so that probes are answered while they finish.
    await service.stop();
    server?.close();
  }
  log.info('Stopped');
  return 0;
}
