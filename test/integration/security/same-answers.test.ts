import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import type { Result } from '../../../src/engine/result.ts';
import { boot2Jars, builtJar, migrateFixture, mvn, startJar } from '../../support/jvm.ts';
import { SHAPES, type Shape } from './shapes.ts';
import { type Answer, Visitor } from './visitor.ts';

const PATHS = [
  '/public',
  '/public/boom',
  '/public/missing',
  '/public/forward',
  '/account',
  '/admin',
  '/admin/report',
  '/api/items',
  '/api/admin/users',
  '/api/boom',
  '/api/async',
  '/api/missing',
  '/users/user',
  '/assets/lib/app.js',
  '/reports/2024',
  '/folder',
];
const METHODS = ['GET', 'POST', 'DELETE'];
/** These run on the code that Spring AOT generates, as a native image does. */
const AHEAD_OF_TIME = ['jwt', 'form', 'chains', 'methods', 'kotlin', 'reactive'];

let oldJars: Record<string, string>;
let migrated: { directory: string; result: Result };
let buildLog: string;

beforeAll(async () => {
  oldJars = await boot2Jars('security', Object.keys(SHAPES));
  migrated = await migrateFixture('security');
  buildLog = await mvn(migrated.directory, ['package', '-Pnative', '-Dmaven.compiler.showDeprecation']);
});

test('the migration leaves no blocker', () => {
  expect(migrated.result.findings.filter(({ severity }) => severity === 'blocker')).toEqual([]);
});

test('a @WebMvcTest still runs under the security of its application', () => {
  expect(buildLog).toMatch(/Tests run: 2, Failures: 0, Errors: 0, Skipped: 0.*TokenControllerTest/);
});

test('nothing deprecated for removal is left, but for the Ant patterns that have no equivalent', () => {
  const warnings = buildLog.split('\n').filter((line) => line.includes('marked for removal'));
  expect(warnings.filter((line) => line.includes('AntPathRequestMatcher'))).not.toEqual([]);
  expect(warnings.filter((line) => !line.includes('AntPathRequestMatcher'))).toEqual([]);
});

describe.each(Object.entries(SHAPES))('%s', (name, shape) => {
  test('gives the same answers before and after', async () => {
    const [before, after] = await Promise.all([
      interview(oldJars[name]!, shape, false),
      interview(builtJar(join(migrated.directory, name)), shape, AHEAD_OF_TIME.includes(name)),
    ]);
    const differences = [...before].flatMap(([request, answer]) =>
      JSON.stringify(answer) === JSON.stringify(after.get(request))
        ? []
        : `${request}: ${JSON.stringify(answer)} became ${JSON.stringify(after.get(request))}`,
    );
    expect(differences).toEqual([]);

    // Two applications that refuse everybody would agree too.
    const statuses = (identity: string) =>
      [...after].filter(([request]) => request.startsWith(identity)).map(([, { status }]) => status);
    expect(statuses('admin')).toEqual(expect.arrayContaining([200, 404, 500]));
    if (name !== 'open') expect(statuses('admin GET')).not.toEqual(statuses('anonymous GET'));
  });
});

async function interview(jar: string, shape: Shape, aot: boolean) {
  const application = await startJar(jar, { aot });
  const answers = new Map<string, Answer>();
  const paths = ['/', ...[...PATHS, ...(shape.paths ?? [])].flatMap((path) => [path, `${path}/`])];
  try {
    for (const identity of ['anonymous', 'user', 'admin']) {
      const visitor = new Visitor(application.url);
      await shape.arrive?.(visitor);
      if (identity !== 'anonymous') {
        await shape.signIn(visitor, identity, (label, answer) => answers.set(`${identity} ${label}`, answer));
      }
      for (const method of METHODS) {
        for (const path of paths) answers.set(`${identity} ${method} ${path}`, await visitor.send(method, path));
      }
    }
    await shape.story?.(
      () => new Visitor(application.url),
      (label, answer) => answers.set(label, answer),
    );
  } finally {
    await application.stop();
  }
  return answers;
}
