import { styleText } from 'node:util';
import type { Paint } from '../report/terminal.ts';
import { printable } from '../report/wording.ts';

export interface Channel {
  write(content: string | Uint8Array): void;
  readonly paint: Paint;
}

/** Results go to `out`, so that they can be piped; everything else goes to `err`. */
export interface Terminal {
  readonly out: Channel;
  readonly err: Channel;
  /** Says what is going on. On a terminal the next output replaces it; in a log, only long work is mentioned. */
  progress(text: string, elapsedMs?: number): void;
}

type Stream = Pick<NodeJS.WriteStream, 'write'> & Partial<Pick<NodeJS.WriteStream, 'isTTY' | 'columns'>>;

const CLEAR_LINE = '\r\u001b[K';
const LONG_WORK_MS = 5000;

export function processTerminal(): Terminal {
  // `bootlift scan … | head` closes the pipe early, which is no failure.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
  return terminalOf(process.stdout, process.stderr, process.env);
}

export function terminalOf(out: Stream, err: Stream, env: NodeJS.ProcessEnv): Terminal {
  const isScreen = (stream: Stream): boolean => stream.isTTY === true && env.TERM !== 'dumb';
  let isProgressShown = false;
  let quietSince = performance.now();

  const channel = (stream: Stream): Channel => ({
    write(content) {
      if (isProgressShown) err.write(CLEAR_LINE);
      isProgressShown = false;
      quietSince = performance.now();
      stream.write(content);
    },
    paint: (style, text) =>
      isScreen(stream) && !env.NO_COLOR ? styleText(style, text, { validateStream: false }) : text,
  });

  const errors = channel(err);
  let logged = '';
  return {
    out: channel(out),
    err: errors,
    progress(text, elapsedMs) {
      if (isScreen(err)) {
        const line = printable(text) + (elapsedMs === undefined ? '' : ` (${Math.round(elapsedMs / 1000)} s)`);
        err.write(CLEAR_LINE + errors.paint('dim', line.slice(0, (err.columns || 80) - 1)));
        isProgressShown = true;
      } else if (text !== logged && performance.now() - quietSince > LONG_WORK_MS) {
        logged = text;
        errors.write(`${printable(text)}\n`);
      }
    },
  };
}
