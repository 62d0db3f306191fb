import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import type { VerifyOptions } from '../../src/verify/options.ts';
import { verifyFolder } from '../../src/verify/verify.ts';
import { migrateFixture, temporaryFolder } from '../support/jvm.ts';

// The fixture reads a classpath resource as a file, in a bean that is declared as its interface.
const TIDES = 'core/src/main/java/com/example/tides/BundledTides.java';
const TEST = 'app/src/test/java/com/example/tides/TideTableTest.java';

async function stagesOf(directory: string, options: VerifyOptions) {
  const { builds } = await verifyFolder(directory, { logDirectory: temporaryFolder('logs'), ...options });
  return Object.fromEntries(builds[0]!.stages.map((stage) => [stage.stage, stage]));
}

function edit(file: string, from: string, to: string) {
  writeFileSync(file, readFileSync(file, 'utf8').replace(from, to));
}

it.each(['maven', 'gradle'] as const)('passes every stage of a migrated %s build with two modules', async (tool) => {
  const { directory } = await migrateFixture('tide-table');

  const stages = await stagesOf(directory, { tool });

  expect(Object.values(stages).filter(({ status }) => status !== 'passed')).toEqual([]);
  expect(stages.test!.tests).toMatchObject({ total: 1, passed: 1 });
  expect(readFileSync(stages['aot-start']!.log!, 'utf8')).toMatch(/Starting AOT-processed[^]*High water at 06:12/);
});

it('places a failed test, and the failure that AOT brings when the bean keeps its interface type', async () => {
  const { directory } = await migrateFixture('tide-table', { skip: ['native/bean-types'] });
  edit(join(directory, TEST), '06:12', '18:30');

  const stages = await stagesOf(directory, { tool: 'maven', skip: ['compile'] });

  expect(stages.test!.problems).toMatchObject([{ path: TEST, line: 14, message: expect.stringContaining('<18:30>') }]);
  expect(stages['aot-start']).toMatchObject({
    status: 'failed',
    problems: [{ kind: 'startup', path: TIDES, message: expect.stringContaining('NullPointerException') }],
  });
});

it('places a compile error', async () => {
  const { directory } = await migrateFixture('tide-table', { skip: ['jakarta'] });

  const { compile } = await stagesOf(directory, { tool: 'maven' });

  expect(compile!.problems![0]).toMatchObject({ path: TIDES, message: 'package javax.annotation does not exist' });
});
