import { appKeys, WEBHOOK_SECRET } from '../credentials.ts';
import type { LocalGitHub } from '../local-github.ts';
import { ACCOUNT, APP, BOT, repositoryJson } from '../model.ts';
import { type Operations, operation } from '../operation.ts';
import { found, Refusal } from '../refusal.ts';

function installationOf(github: LocalGitHub, id = `${github.installationId}`) {
  const installation = { id: github.installationId, account: { login: ACCOUNT }, suspended_at: null };
  return found(github.installed && id === `${github.installationId}` ? installation : undefined);
}

export const appOperations: Operations = {
  'apps/get-authenticated': operation('app', () => APP),
  'apps/list-installations': operation('app', ({ github, page }) =>
    page(github.installed ? [installationOf(github)] : []),
  ),
  'apps/get-installation': operation('app', ({ github, parameters }) =>
    installationOf(github, parameters.installation_id),
  ),

  'apps/create-installation-access-token': operation('app', ({ github, parameters, body }) => {
    installationOf(github, parameters.installation_id);
    const { token, expiresAt, permissions } = github.tokens.issue(github.permissions, body.repository_ids);
    return { token, expires_at: new Date(expiresAt).toISOString(), permissions };
  }),

  'apps/list-repos-accessible-to-installation': operation('metadata:read', ({ github, page }) => ({
    total_count: github.repositories.length,
    repositories: page(github.repositories).map((repository) => repositoryJson(github.url, repository)),
  })),

  'apps/list-webhook-deliveries': operation('app', ({ github, page }) =>
    page(github.webhooks.deliveries.toReversed()).map(({ id, guid, event, status, at }) => ({
      id,
      guid,
      event,
      status_code: status,
      delivered_at: at,
    })),
  ),

  'apps/redeliver-webhook-delivery': operation('app', ({ github, parameters, respond }) => {
    void github.webhooks.repeat(found(github.webhooks.deliveries.find(({ id }) => `${id}` === parameters.delivery_id)));
    respond(202);
    return {};
  }),

  'apps/create-from-manifest': operation('nothing', ({ github, parameters }) => {
    if (!github.manifestCodes.delete(parameters.code)) throw new Refusal(404, 'Not Found');
    return {
      ...APP,
      html_url: `${github.url}/github-apps/${APP.slug}`,
      pem: appKeys().privateKey,
      webhook_secret: WEBHOOK_SECRET,
    };
  }),

  'users/get-by-username': operation('metadata:read', ({ parameters }) =>
    found(parameters.username === BOT.login ? BOT : undefined),
  ),
};
