import { readFileSync } from 'node:fs';
import { parse } from 'yaml';

export const WEBHOOK_PATH = '/api/github/webhooks';

export interface Registration {
  /** Where GitHub will reach `bootlift serve`. */
  readonly publicUrl: string;
  /** The GitHub to register with. */
  readonly webUrl: string;
  /** None to register under the user's own account. */
  readonly organisation: string | undefined;
  readonly name: string | undefined;
}

/** `app.yml`, with the addresses that GitHub also requires. */
export function manifestOf({ publicUrl, organisation, name }: Registration, redirectUrl: string): { name: string } {
  const base = parse(readFileSync(new URL('../../../app.yml', import.meta.url), 'utf8')) as { name: string };
  const addresses = { url: publicUrl, hook_attributes: { url: publicUrl + WEBHOOK_PATH }, redirect_url: redirectUrl };
  // A name must be unique on all of GitHub, and have at most 34 characters.
  return { ...base, ...addresses, name: name ?? `${base.name} ${organisation ?? ''}`.slice(0, 34).trim() };
}

export function registrationUrl({ webUrl, organisation }: Registration, state: string): string {
  const account = organisation === undefined ? '' : `/organizations/${encodeURIComponent(organisation)}`;
  return `${webUrl}${account}/settings/apps/new?state=${state}`;
}
