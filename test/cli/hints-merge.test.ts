import { join } from 'node:path';
import { expect, it } from 'vitest';
import { contentsOf, folderWith } from '../support/folders.ts';
import { pom } from '../support/rule-harness.ts';
import { bootlift } from './command-line.ts';

const TRACED = 'src/main/resources/META-INF/native-image/traced';
const json = JSON.stringify;
const project = {
  'pom.xml': pom({ boot: '3.5.16' }),
  'src/main/resources/application.yml': '',
  'src/test/resources/application.yml': '',
  'src/test/resources/fixtures/order.json': '',
  'src/test/java/a/OrderTest.java': 'package a; class OrderTest {} class Helper {}',
};
const tracedIn = (directory: string) =>
  Object.fromEntries(
    Object.entries(contentsOf(directory))
      .filter(([path]) => path.startsWith(TRACED))
      .map(([path, text]) => [path.slice(TRACED.length + 1), JSON.parse(text)]),
  );
const method = (name: string, ...parameterTypes: string[]) => ({ name, parameterTypes });

it('merges the separate files of several JVMs, without tests and what the project has, and only once', async () => {
  const directory = folderWith({
    ...project,
    'src/main/resources/META-INF/native-image/a/app/reflect-config.json': json([
      { name: 'a.Known', allDeclaredFields: true },
      { name: 'a.Order', methods: [method('getId')] },
    ]),
    'target/native-agent/1/reflect-config.json': json([
      { name: 'a.Known', allDeclaredFields: true },
      { name: 'a.Order', methods: [method('getId'), method('getTotal'), method('visit', 'a.Helper')] },
      ...['a.OrderTest$1', '[La.Helper;', 'org.junit.jupiter.api.Test', 'a.Till$MockitoMock$x1'].map((name) => ({
        name,
      })),
    ]),
    'target/native-agent/2/reflect-config.json': json([
      { name: 'a.Order', allDeclaredFields: true, methods: [method('getTotal')] },
    ]),
    'target/native-agent/2/proxy-config.json': json([
      ['a.Till'],
      { interfaces: ['a.Till'] },
      { interfaces: ['a.Till', 'a.Helper'] },
    ]),
    'target/native-agent/2/resource-config.json': json({
      resources: {
        includes: [
          'application.yml',
          'fixtures/order.json',
          'a/OrderTest.class',
          'META-INF/services/org.junit.platform.Engine',
        ].map((path) => ({ pattern: `\\Q${path}\\E` })),
      },
      bundles: [],
    }),
  });

  const first = await bootlift('hints', 'merge', directory);
  const merged = tracedIn(directory);
  const second = await bootlift('hints', 'merge', directory);

  expect(first.out).toContain('3 new entries, 1 already there, 8 only for tests');
  expect(merged).toEqual({
    'reflect-config.json': [{ name: 'a.Order', allDeclaredFields: true, methods: [method('getTotal')] }],
    'proxy-config.json': [{ interfaces: ['a.Till'] }],
    'resource-config.json': { resources: { includes: [{ pattern: '\\Qapplication.yml\\E' }] } },
  });
  expect(second.out).toContain('0 new entries');
  expect(tracedIn(directory)).toEqual(merged);
});

it('merges reachability-metadata.json from a folder that is named, and writes nothing on a dry run', async () => {
  const kept = {
    reflection: [{ type: 'a.Order', fields: [{ name: 'id' }] }, { type: { proxy: ['a.Z', 'a.B'] } }],
    resources: [{ bundle: 'mail' }, { glob: 'application.yml' }],
  };
  const traces = folderWith({
    'reachability-metadata.json': json({
      comment: 'From a run',
      reflection: [
        ...kept.reflection,
        { type: 'a.Line', condition: { typeReached: 'a.OrderTest' } },
        { type: { lambda: { declaringClass: 'a.OrderTest' } } },
      ],
      resources: [...kept.resources, { glob: 'fixtures/order.json' }],
    }),
  });
  const directory = folderWith(project);

  expect((await bootlift('hints', 'merge', directory, '--from', traces, '--dry-run')).out).toContain(
    '+      "type": "a.Order"',
  );
  expect(tracedIn(directory)).toEqual({});
  await bootlift('hints', 'merge', directory, '--from', traces);
  expect(tracedIn(directory)).toEqual({ 'reachability-metadata.json': kept });
});

it.each([
  [{}, [], /no output of the tracing agent in target\/native-agent/],
  [
    {
      'target/native-agent/1/proxy-config.json': '[["a.B"]]',
      'target/native-agent/2/reflect-config.json': '[{"name":',
    },
    [],
    /2\/reflect-config\.json: is not GraalVM metadata/,
  ],
  [{ 'target/native-agent/reflect-config.json': '["a.B"]' }, [], /"a.B" should be an object/],
  [{}, ['--module', 'shop'], /--module shop is not the folder of a module/],
  [{}, ['--from', join('no', 'such')], /such: cannot be read/],
])('names the cause and writes nothing on bad input: %#', async (files, args, message) => {
  const directory = folderWith({ ...project, ...files });
  expect(await bootlift('hints', 'merge', directory, ...args)).toMatchObject({
    status: 2,
    err: expect.stringMatching(message),
  });
  expect(tracedIn(directory)).toEqual({});
});
