/** What is compared of an answer. */
export interface Answer {
  status: number;
  location: string | null;
  body: string;
  headers: Record<string, string>;
}

const COMPARED_HEADERS = [
  'access-control-allow-origin',
  'content-security-policy',
  'x-banner',
  'x-filter-runs',
  'x-frame-options',
];

const DIFFER_BY_RUN: [RegExp, string][] = [
  [/"timestamp":"[^"]*",|,"requestId":"[^"]*"/g, ''],
  [/state=[^&]+/, 'state=random'],
];

/** Spring's own wording, which the migration does not bring back: docs/security.md lists these. */
const DIFFER_BY_VERSION: [RegExp, string][] = [
  [/,"message":null/, ''],
  [/^Denied$/, 'Access Denied'],
  [/;jsessionid=\w+$/, ''],
];

/** An HTTP client that keeps its cookies and follows no redirect. */
export class Visitor {
  readonly cookies = new Map<string, string>();
  /** Sent with every request. */
  readonly headers: Record<string, string> = {};
  /** Where the last answer pointed, with nothing left out. */
  target: URL | undefined;
  readonly #origin: string;

  constructor(origin: string) {
    this.#origin = origin;
  }

  async send(method: string, path: string, { form, headers }: { form?: object; headers?: object } = {}) {
    const cookie = [...this.cookies].map(([name, value]) => `${name}=${value}`).join('; ');
    const csrf = this.cookies.get('XSRF-TOKEN');
    const response = await fetch(this.#origin + path, {
      method,
      redirect: 'manual',
      headers: { ...(cookie && { cookie }), ...(csrf && { 'x-xsrf-token': csrf }), ...this.headers, ...headers },
      body: form && new URLSearchParams({ ...form }),
    });
    for (const header of response.headers.getSetCookie()) {
      const [, name, value] = /^([^=]+)=([^;]*)/.exec(header)!;
      if (value === '') this.cookies.delete(name!);
      else this.cookies.set(name!, value!);
    }
    return this.#read(response);
  }

  #steady(text: string) {
    const rewrites = [...DIFFER_BY_RUN, ...DIFFER_BY_VERSION];
    return rewrites.reduce((result, [from, to]) => result.replace(from, to), text.replaceAll(this.#origin, ''));
  }

  async #read(response: Response): Promise<Answer> {
    const location = response.headers.get('location');
    this.target = location === null ? undefined : new URL(location, this.#origin);
    const present = COMPARED_HEADERS.filter((name) => response.headers.has(name));
    return {
      status: response.status,
      location: location && this.#steady(decodeURIComponent(location)),
      body: this.#steady(await response.text()),
      headers: Object.fromEntries(present.map((name) => [name, response.headers.get(name)!])),
    };
  }
}
