import { expect, it } from 'vitest';
import type { FileChange } from '../../../../src/engine/result.ts';
import { addRegistrations } from '../../../../src/migrations/native/tracing/add-registrations.ts';
import type { Registration } from '../../../../src/migrations/native/tracing/registration.ts';
import { Files } from '../../../../src/project/files.ts';

const FOLDER = 'shop/src/main/resources/META-INF/native-image/traced/shop';
const filesOf = (changes: FileChange[]) =>
  Files.of({
    paths: changes.map(({ path }) => path),
    read: (path) => changes.find((file) => file.path === path)!.after!,
  });
const jsonOf = (changes: FileChange[]) =>
  Object.fromEntries(changes.map(({ path, after }) => [path, JSON.parse(Buffer.from(after!).toString())]));

const registrations: Registration[] = [
  { kind: 'reflection', names: ['a.B'] },
  { kind: 'proxy', names: ['a.Z', 'a.C'] },
  { kind: 'serialization', names: ['a.D'] },
  { kind: 'resource', names: ['mail/hello.txt'] },
  { kind: 'bundle', names: ['i18n.mail'] },
];

it('writes each kind in the file that GraalVM reads it from', () => {
  expect(jsonOf(addRegistrations(filesOf([]), 'shop', registrations))).toEqual({
    [`${FOLDER}/reflect-config.json`]: [
      { name: 'a.B', allDeclaredConstructors: true, allDeclaredMethods: true, allDeclaredFields: true },
    ],
    [`${FOLDER}/proxy-config.json`]: [{ interfaces: ['a.Z', 'a.C'] }],
    [`${FOLDER}/serialization-config.json`]: { types: [{ name: 'a.D' }], lambdaCapturingTypes: [] },
    [`${FOLDER}/resource-config.json`]: {
      resources: { includes: [{ pattern: '\\Qmail/hello.txt\\E' }] },
      bundles: [{ name: 'i18n.mail' }],
    },
  });
});

it('adds to an earlier round, and changes nothing when all is there', () => {
  const files = filesOf(addRegistrations(filesOf([]), 'shop', registrations));

  expect(addRegistrations(files, 'shop', registrations)).toEqual([]);
  expect(jsonOf(addRegistrations(files, 'shop', [{ kind: 'reflection', names: ['a.A[]'] }]))).toMatchObject({
    [`${FOLDER}/reflect-config.json`]: [{ name: 'a.A[]' }, { name: 'a.B' }],
  });
});

it('ignores a name that is not well formed', () => {
  expect(addRegistrations(filesOf([]), 'shop', [{ kind: 'resource', names: ['\\E.*'] }])).toEqual([]);
});
