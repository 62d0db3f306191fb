import { extname } from 'node:path';
import { Worker } from 'node:worker_threads';
import { InputError } from '../../text/input-error.ts';
import type { Answer, Outcome, Question } from './protocol.ts';
import { tasks } from './tasks.ts';

const watchdog = new URL(`./watchdog${extname(import.meta.url)}`, import.meta.url);
new Worker(watchdog, { workerData: Number(process.argv[2]) }).unref();

// A terminal or service manager signals the whole group, and the parent decides when its jobs end.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => {});

process.on('message', (question: Question) => {
  void outcomeOf(question).then((outcome) => {
    process.send?.({ ...outcome, residentBytes: process.memoryUsage.rss() } satisfies Answer);
  });
});

async function outcomeOf({ task, parameters }: Question): Promise<Outcome> {
  try {
    return { value: await (tasks[task] as (...parameters: unknown[]) => unknown)(...parameters) };
  } catch (error) {
    if (error instanceof InputError) return { refusal: { problem: error.problem, message: error.message } };
    if (error instanceof RangeError && error.message.includes('call stack')) {
      return { refusal: { problem: 'limit', message: 'A file is nested too deeply to be read' } };
    }
    return { failure: error };
  }
}
