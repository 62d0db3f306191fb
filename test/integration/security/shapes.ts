import { createHmac } from 'node:crypto';
import type { Answer, Visitor } from './visitor.ts';

type Note = (label: string, answer: Answer) => void;

/** How to be a user of one application of fixtures/security, and what to try beyond the paths that all have. */
export interface Shape {
  paths?: string[];
  /** Runs for the anonymous visitor too, before it has a name. */
  arrive?: (visitor: Visitor) => Promise<unknown>;
  signIn: (visitor: Visitor, name: string, note: Note) => Promise<unknown> | void;
  story?: (newVisitor: () => Visitor, note: Note) => Promise<void>;
}

const credentials = (username: string, password = 'secret') => ({ form: { username, password } });
const basic = (name: string, password = 'secret') => `Basic ${btoa(`${name}:${password}`)}`;

function withBasic(visitor: Visitor, name: string) {
  visitor.headers.authorization = basic(name);
}

async function basicStory(newVisitor: () => Visitor, note: Note, path: string) {
  const visitor = newVisitor();
  note('wrong password', await visitor.send('GET', path, { headers: { authorization: basic('user', 'guess') } }));
  note('with credentials', await visitor.send('GET', path, { headers: { authorization: basic('user') } }));
  note('then with the session alone', await visitor.send('GET', path));
}

async function fetchCsrfToken(visitor: Visitor) {
  visitor.headers['x-csrf-token'] = (await visitor.send('GET', '/csrf')).body;
}

function bearer(name: string) {
  const parts = [{ alg: 'HS256' }, { sub: name, scope: name }];
  const signed = parts.map((part) => Buffer.from(JSON.stringify(part)).toString('base64url')).join('.');
  return `Bearer ${signed}.${createHmac('sha256', 'a key that only this fixture uses').update(signed).digest('base64url')}`;
}

export const SHAPES: Record<string, Shape> = {
  jwt: {
    paths: ['/audit', '/missing.js'],
    async signIn(visitor, name, note) {
      const answer = await visitor.send('POST', '/token', credentials(name));
      note('login', answer);
      visitor.headers.authorization = `Bearer ${answer.body}`;
    },
    async story(newVisitor, note) {
      note('wrong password', await newVisitor().send('POST', '/token', credentials('user', 'guess')));
      note('filter throws', await newVisitor().send('GET', '/account', { headers: { authorization: 'Bearer junk' } }));
    },
  },
  form: {
    paths: ['/menu'],
    arrive: fetchCsrfToken,
    async signIn(visitor, name, note) {
      note('before login', await visitor.send('GET', '/admin/report?page=2'));
      note('login', await visitor.send('POST', '/sign-in', credentials(name)));
      await fetchCsrfToken(visitor);
    },
    async story(newVisitor, note) {
      const visitor = newVisitor();
      note('no CSRF token', await visitor.send('POST', '/sign-in', credentials('user')));
      await fetchCsrfToken(visitor);
      note('wrong password', await visitor.send('POST', '/sign-in', credentials('user', 'guess')));
      await visitor.send('POST', '/sign-in', credentials('user'));
      visitor.cookies.delete('JSESSIONID');
      note('remembered', await visitor.send('GET', '/account'));
      await fetchCsrfToken(visitor);
      note('logout', await visitor.send('POST', '/logout'));
      note('after logout', await visitor.send('GET', '/account'));
    },
  },
  chains: {
    paths: ['/public/stores/user', '/public/stores/admin'],
    signIn: withBasic,
    async story(newVisitor, note) {
      await basicStory(newVisitor, note, '/account');
      note('a browser', await newVisitor().send('GET', '/account', { headers: { accept: 'text/html' } }));
    },
  },
  spa: {
    arrive: (visitor) => visitor.send('GET', '/'),
    async signIn(visitor, name, note) {
      note('login', await visitor.send('POST', '/session', credentials(name)));
    },
    async story(newVisitor, note) {
      note('no CSRF token', await newVisitor().send('POST', '/session', credentials('user')));
      const headers = { origin: 'https://elsewhere.example' };
      note('another origin', await newVisitor().send('GET', '/public', { headers }));
    },
  },
  legacy: {
    async signIn(visitor, name, note) {
      note('login', await visitor.send('POST', '/session', credentials(name)));
    },
    async story(newVisitor, note) {
      note('wrong password', await newVisitor().send('POST', '/session', credentials('user', 'guess')));
    },
  },
  methods: {
    paths: ['/notes/user', '/audit', '/unenforced'],
    signIn: withBasic,
    story: (newVisitor, note) => basicStory(newVisitor, note, '/account'),
  },
  oauth: {
    paths: ['/sign-in/office', '/callback/office'],
    signIn(visitor, name) {
      visitor.headers.authorization = bearer(name);
    },
    async story(newVisitor, note) {
      const visitor = newVisitor();
      note('before login', await visitor.send('GET', '/account'));
      note('to the provider', await visitor.send('GET', visitor.target!.pathname));
      const state = encodeURIComponent(visitor.target!.searchParams.get('state')!);
      note('login', await visitor.send('GET', `/callback/office?code=granted&state=${state}`));
      note('after login', await visitor.send('GET', '/account'));
    },
  },
  kotlin: {
    arrive: (visitor) => visitor.send('GET', '/public'),
    async signIn(visitor, name, note) {
      note('before login', await visitor.send('GET', '/account?tab=1'));
      note('login', await visitor.send('POST', '/login', credentials(name)));
    },
    story: (newVisitor, note) => basicStory(newVisitor, note, '/api/async'),
  },
  reactive: {
    paths: ['/audit'],
    arrive: (visitor) => visitor.send('GET', '/public'),
    signIn: withBasic,
  },
  open: { paths: ['/home', '/actuator/info', '/actuator/health'], signIn() {} },
};
