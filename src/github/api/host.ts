export const GITHUB_COM = 'https://github.com';

/** github.com and Enterprise Cloud on ghe.com have a host for the API; Enterprise Server has a path. */
export function apiUrlOf(webUrl: string): string {
  const { origin, host } = new URL(webUrl);
  return origin === GITHUB_COM || host.endsWith('.ghe.com') ? `https://api.${host}` : `${origin}/api/v3`;
}
