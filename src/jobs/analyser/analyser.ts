import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { extname } from 'node:path';
import { MEGABYTE } from '../../git/tree.ts';
import { InputError } from '../../text/input-error.ts';
import type { Answer, Question } from './protocol.ts';
import type { Tasks } from './tasks.ts';

export interface AnalyserLimits {
  readonly seconds: number;
  readonly memoryMegabytes: number;
}

const CHILD = new URL(`./child${extname(import.meta.url)}`, import.meta.url);

/** Runs tasks in child processes that hold no secrets, each under a time and a memory cap. */
export class Analyser {
  readonly #limits: AnalyserLimits;
  readonly #children = new Set<ChildProcess>();
  readonly #idle = new Set<ChildProcess>();

  constructor(limits: AnalyserLimits) {
    this.#limits = limits;
  }

  /** Throws an `InputError` when the task does, and when it passes a cap. */
  async run<Name extends keyof Tasks>(
    signal: AbortSignal,
    task: Name,
    ...parameters: Parameters<Tasks[Name]>
  ): Promise<Awaited<ReturnType<Tasks[Name]>>> {
    const [child = this.#start()] = this.#idle;
    this.#idle.delete(child);
    const answer = await this.#ask(child, { task, parameters }, signal);
    // A warm process saves loading the rules and grammars again, but must leave the next task room.
    if ('failure' in answer || answer.residentBytes > (this.#limits.memoryMegabytes * MEGABYTE) / 4) stop(child);
    else this.#idle.add(child);
    if ('refusal' in answer) throw new InputError(answer.refusal.problem, answer.refusal.message);
    if ('failure' in answer) throw answer.failure;
    return answer.value as Awaited<ReturnType<Tasks[Name]>>;
  }

  close(): void {
    this.#children.forEach(stop);
  }

  #start(): ChildProcess {
    const { memoryMegabytes } = this.#limits;
    const child = fork(CHILD, [String(memoryMegabytes * MEGABYTE)], {
      execArgv: [`--max-old-space-size=${memoryMegabytes}`],
      env: { PATH: process.env['PATH'] },
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    });
    const forget = (): void => {
      this.#children.delete(child);
      this.#idle.delete(child);
    };
    this.#children.add(child);
    return child.on('exit', forget).on('error', forget);
  }

  async #ask(child: ChildProcess, question: Question, signal: AbortSignal): Promise<Answer> {
    const { seconds } = this.#limits;
    const timeout = AbortSignal.timeout(seconds * 1000);
    const settled = new AbortController();
    const waiting = { signal: AbortSignal.any([signal, timeout, settled.signal]) };
    try {
      child.send(question);
      const [answer] = await Promise.race([
        once(child, 'message', waiting),
        once(child, 'exit', waiting).then(() => Promise.reject(this.#deathOf(child))),
      ]);
      return answer as Answer;
    } catch (error) {
      stop(child);
      if (!timeout.aborted) throw error;
      throw new InputError('limit', `The analysis took more than ${seconds} s, which is the limit`);
    } finally {
      settled.abort();
    }
  }

  #deathOf({ killed, signalCode, exitCode }: ChildProcess): Error {
    // V8 aborts at its heap limit; the watchdog and the kernel kill.
    if (!killed && (signalCode === 'SIGABRT' || signalCode === 'SIGKILL')) {
      const limit = `${this.#limits.memoryMegabytes} MB of memory`;
      return new InputError('limit', `The analysis needed more than ${limit}, which is the limit`);
    }
    return new Error(`The analysing process ended with ${signalCode ?? `status ${exitCode}`}`);
  }
}

function stop(child: ChildProcess): void {
  child.kill('SIGKILL');
}
