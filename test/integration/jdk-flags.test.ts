import { expect, it } from 'vitest';
import { jvmFlagsRule } from '../../src/migrations/build/jdk/jvm-flags.ts';
import { run } from '../support/jvm.ts';
import { runRules } from '../support/rule-harness.ts';

const REFUSED = [
  '-XX:MaxPermSize=128m',
  '-XX:+UseCGroupMemoryLimitForHeap',
  '-XX:+AggressiveOpts',
  '-d64',
  '-XX:+UseConcMarkSweepGC',
  '-XX:+UseParallelOldGC',
  '-XX:CMSInitiatingOccupancyFraction=70',
  '-XX:+PrintGCDateStamps',
  '-XX:NumberOfGCLogFiles=5',
  '--add-modules=java.xml.bind',
  '-Djava.ext.dirs=lib',
];
const ACCEPTED = ['-Xmx64m', '-XX:+UnlockExperimentalVMOptions', '-XX:MaxMetaspaceSize=64m', '-XX:+PrintGCDetails'];

const java = (options: string[]) => run({ program: 'java', args: [...options, '-version'], directory: '.' });

it('removes the options that the JVM refuses, and no others', async () => {
  const { texts } = await runRules(jvmFlagsRule, { 'jvm.config': [...REFUSED, ...ACCEPTED].join(' ') });
  expect(texts['jvm.config']!.split(' ')).toEqual(ACCEPTED);
  await java(ACCEPTED);
  for (const option of REFUSED) await expect(java([option]), option).rejects.toThrow('ended with status');
});
