import { run } from '../../src/cli/program.ts';
import { terminalOf } from '../../src/cli/terminal.ts';

/** Runs a command line in this process. */
export async function bootlift(...args: string[]) {
  const [out, err] = [recorder(), recorder()];
  const status = await run(args, terminalOf(out, err, {}));
  return { status, bytes: out.bytes(), out: out.bytes().toString(), err: err.bytes().toString() };
}

export function recorder({ isTTY = false } = {}) {
  const chunks: Buffer[] = [];
  return {
    isTTY,
    write: (content: string | Uint8Array) => chunks.push(Buffer.from(content)) > 0,
    bytes: () => Buffer.concat(chunks),
  };
}
