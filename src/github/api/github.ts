import type { Author } from '../../git/git.ts';
import { type Api, appClient, installationClient, type Transport } from './client.ts';
import { Gone, unless } from './errors.ts';

/** The App's bot user. */
export interface Identity extends Author {
  readonly login: string;
}

export interface Grant {
  readonly token: string;
  readonly expiresAt: number;
  readonly mayChangeWorkflows: boolean;
}

const RENEW_EARLY_MS = 60_000;

/** The App's access to GitHub. Tokens stay in this process's memory. */
export class GitHub {
  /** Signs in as the App itself. */
  readonly app: Api;
  readonly #transport: Transport;
  readonly #grants = new Map<number, Grant>();
  #identity: Identity | undefined;

  constructor(transport: Transport) {
    this.#transport = transport;
    this.app = appClient(transport);
  }

  installation(id: number, signal: AbortSignal): Api {
    const token = async (): Promise<string> => {
      const cached = this.#grants.get(id);
      if (cached !== undefined && cached.expiresAt - Date.now() > RENEW_EARLY_MS) return cached.token;
      const grant = await this.grant(id);
      this.#grants.set(id, grant);
      return grant.token;
    };
    return installationClient(this.#transport, { id, token, forgetToken: () => this.#grants.delete(id) }, signal);
  }

  /** A new token, for one repository if one is given, with the permissions that the owner has approved by now. */
  async grant(installationId: number, repositoryId?: number): Promise<Grant> {
    const request = this.app.rest.apps.createInstallationAccessToken({
      installation_id: installationId,
      ...(repositoryId !== undefined && { repository_ids: [repositoryId] }),
    });
    const granted = (await unless([403, 404, 422], request))?.data;
    if (granted === undefined) throw new Gone('The App is suspended, or no longer installed there');
    return {
      token: granted.token,
      expiresAt: Date.parse(granted.expires_at),
      mayChangeWorkflows: granted.permissions?.workflows === 'write',
    };
  }

  /** `api` is any installation's client: the App itself may not look up users. */
  async identity(api: Api): Promise<Identity> {
    if (this.#identity !== undefined) return this.#identity;
    const login = `${(await this.app.rest.apps.getAuthenticated()).data?.slug}[bot]`;
    const { id } = (await api.rest.users.getByUsername({ username: login })).data;
    const { hostname } = new URL(this.#transport.settings.webUrl);
    this.#identity = { login, name: login, email: `${id}+${login}@users.noreply.${hostname}` };
    return this.#identity;
  }

  /** The organisation or user that an installation belongs to. */
  async accountOf(installationId: number): Promise<string> {
    const found = await unless([404], this.app.rest.apps.getInstallation({ installation_id: installationId }));
    const account = found?.data.account;
    if (!account || !('login' in account)) throw new Gone('The App is not installed on an organisation or user');
    return account.login;
  }

  /** Those that are not suspended. */
  async installations(): Promise<{ id: number; account: string }[]> {
    const all = await this.app.paginate(this.app.rest.apps.listInstallations, { per_page: 100 });
    return all.flatMap(({ id, account, suspended_at: suspended }) =>
      !suspended && account?.login !== undefined ? [{ id, account: account.login }] : [],
    );
  }
}
