import { spawnSync } from 'node:child_process';
import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { EVERY_ERROR } from '../../bench/prediction/javac-options.ts';
import { copyFixture, migrateFixture, migrateFolder, mvn } from '../support/jvm.ts';

const testsPassed = (log: string) => Number(/Tests run: (\d+), Failures: 0, Errors: 0, Skipped: 0\s*$/m.exec(log)?.[1]);
const filesOf = (places: string[]) => new Set(places.map((place) => place.split(':')[0]));

describe('an application that uses many removed APIs', () => {
  it('passes the same tests before and after migration, with no blocker', async () => {
    const before = testsPassed(await mvn(copyFixture('warehouse'), ['test']));
    expect(before).toBeGreaterThan(10);

    const { directory, result } = await migrateFixture('warehouse', { native: false });
    expect(result.findings.filter(({ severity }) => severity === 'blocker')).toEqual([]);
    expect(testsPassed(await mvn(directory, ['test']))).toBe(before);
  });

  it('has blockers in exactly the files that javac rejects, on lines that it rejects, where no rule can help', async () => {
    const directory = copyFixture('leftovers');
    await mvn(directory, ['compile']);
    const { findings } = await migrateFolder(directory, { native: false });
    const predicted = findings
      .filter(({ severity }) => severity === 'blocker')
      .map(({ path, line }) => `${path}:${line}`);

    await mvn(directory, ['dependency:build-classpath', '-Dmdep.outputFile=classpath']);
    const classpath = readFileSync(join(directory, 'classpath'), 'utf8');
    const args = [...EVERY_ERROR, '-proc:none', '-cp', classpath, '-d', 'target'];
    const { stderr } = spawnSync('javac', [...args, ...globSync('src/**/*.java', { cwd: directory })], {
      cwd: directory,
      encoding: 'utf8',
    });
    const rejected = Array.from(stderr.matchAll(/^(\S+:\d+): error/gm), ([, place]) => place!);
    expect(predicted.length).toBeGreaterThan(10);
    expect(rejected).toEqual(expect.arrayContaining(predicted));
    expect(filesOf(predicted)).toEqual(filesOf(rejected));
  });
});
