import { generateKeyPairSync, randomBytes, verify } from 'node:crypto';
import { APP } from './model.ts';
import { Refusal } from './refusal.ts';

export const WEBHOOK_SECRET = 'the-webhook-secret-of-the-tests';

export type Permissions = Record<string, 'read' | 'write' | undefined>;

export interface Token {
  token: string;
  expiresAt: number;
  permissions: Permissions;
  repositoryIds: number[] | undefined;
}

let keys: { privateKey: string; publicKey: string } | undefined;

export function appKeys() {
  keys ??= generateKeyPairSync('rsa', {
    modulusLength: 2048,
    privateKeyEncoding: { type: 'pkcs1', format: 'pem' },
    publicKeyEncoding: { type: 'spki', format: 'pem' },
  });
  return keys;
}

export function checkAppToken(authorization = '') {
  const [header, claims = '', signature = ''] = authorization.replace(/^bearer /i, '').split('.');
  const isSigned = verify(
    'sha256',
    Buffer.from(`${header}.${claims}`),
    appKeys().publicKey,
    Buffer.from(signature, 'base64url'),
  );
  const { iss, exp } = isSigned ? JSON.parse(Buffer.from(claims, 'base64url').toString()) : { iss: '', exp: 0 };
  if (Number(iss) !== APP.id || exp * 1000 < Date.now())
    throw new Refusal(401, 'A JSON web token could not be decoded');
}

/** Installation tokens. */
export class Tokens {
  lifetimeSeconds = 3600;
  issued = new Map<string, Token>();

  issue(permissions: Permissions, repositoryIds: number[] | undefined) {
    const token = `ghs_${randomBytes(18).toString('hex')}`;
    this.issued.set(token, {
      token,
      expiresAt: Date.now() + this.lifetimeSeconds * 1000,
      permissions: { ...permissions },
      repositoryIds,
    });
    return this.issued.get(token)!;
  }

  /** As if an hour had passed. */
  expireAll() {
    for (const token of this.issued.values()) token.expiresAt = 0;
  }

  /** The token of an API or git request, if it is alive and has the permission. */
  check(authorization = '', needs: string) {
    const [scheme, value = ''] = authorization.split(' ');
    const token = this.issued.get(
      scheme === 'Basic' ? Buffer.from(value, 'base64').toString().replace('x-access-token:', '') : value,
    );
    if (token === undefined || token.expiresAt < Date.now()) throw new Refusal(401, 'Bad credentials');
    const [permission = '', level] = needs.split(':');
    if (!['write', level].includes(token.permissions[permission] ?? ''))
      throw new Refusal(403, 'Resource not accessible by integration');
    return token;
  }
}
