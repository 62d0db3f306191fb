import { expect, onTestFinished, test } from 'vitest';
import { Analyser } from '../../src/jobs/analyser/analyser.ts';

const { signal } = new AbortController();

function analyserWith(limits: { seconds?: number; memoryMegabytes?: number }) {
  const analyser = new Analyser({ seconds: 600, memoryMegabytes: 2048, ...limits });
  onTestFinished(() => analyser.close());
  return analyser;
}

test('stops a task at the time limit', async () => {
  await expect(analyserWith({ seconds: 0.001 }).run(signal, 'readLog', '', [])).rejects.toMatchObject({
    problem: 'limit',
    message: 'The analysis took more than 0.001 s, which is the limit',
  });
});

test('stops a task at the memory limit, though the memory is outside the heap, and then runs the next', async () => {
  const analyser = analyserWith({ memoryMegabytes: 320 });
  const files = new Map([['pom.xml', Buffer.alloc(160 * 1024 * 1024, ' ')]]);
  await expect(analyser.run(signal, 'migrateFiles', files, {})).rejects.toThrow('needed more than 320 MB of memory');
  expect(await analyser.run(signal, 'readLog', '', [])).toEqual([]);
});

test('a task that its job abandons is not blamed on the repository', async () => {
  const job = new AbortController();
  const running = analyserWith({}).run(job.signal, 'readLog', '', []);
  job.abort();
  await expect(running).rejects.toMatchObject({ name: 'AbortError' });
});
