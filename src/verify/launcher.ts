import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { InputError } from '../text/input-error.ts';
import { isExecutable } from './artifacts.ts';
import { type Command, startProcess } from './process.ts';
import type { Tool } from './tools.ts';

export interface Launcher extends Command {
  readonly name: string;
  /** Why the project's wrapper is not the one. */
  readonly note?: string;
}

const WRAPPER_DOWNLOAD_MS = 180_000;
const IS_WINDOWS = process.platform === 'win32';

/** The project's wrapper if it works and is wanted, or else the installed tool. */
export async function chooseLauncher(tool: Tool, directory: string, mayUseWrapper: boolean): Promise<Launcher> {
  const wrapper = mayUseWrapper ? wrapperIn(directory, tool) : undefined;
  const failure = wrapper && (await failureOf(wrapper));
  if (wrapper !== undefined && failure === undefined) return wrapper;
  const note = wrapper && `${wrapper.name} does not work (${failure})`;
  if (findProgram(tool.program, []) === undefined) {
    throw new InputError('usage', `${tool.program} is not on the PATH${note ? `, and ${note}` : ''}`, {
      path: directory,
    });
  }
  return { name: tool.program, program: tool.program, args: [], directory, ...(note && { note }) };
}

/** A program in the `bin` folder of one of these homes, or else on the PATH. */
export function findProgram(name: string, homes: readonly (string | undefined)[]): string | undefined {
  const folders = [
    ...homes.flatMap((home) => (home ? join(home, 'bin') : [])),
    ...(process.env.PATH ?? '').split(delimiter),
  ];
  return folders.flatMap((folder) => spellingsOf(join(folder, name))).find(isExecutable);
}

function spellingsOf(program: string): string[] {
  return IS_WINDOWS ? ['.exe', '.cmd', '.bat'].map((extension) => program + extension) : [program];
}

function wrapperIn(directory: string, tool: Tool): Launcher | undefined {
  const script = spellingsOf(join(directory, tool.wrapper)).find((file) => existsSync(file));
  if (script === undefined) return undefined;
  // A wrapper that was committed on Windows, or unpacked from a zip, has lost its executable bit.
  const [program, args] = isExecutable(script) ? [script, []] : ['sh', [script]];
  return { name: `./${tool.wrapper}`, program, args, directory };
}

// Asking for the version makes a wrapper download its tool, and tells that failure apart from the build's own.
async function failureOf(wrapper: Launcher): Promise<string | undefined> {
  const running = startProcess({ ...wrapper, args: [...wrapper.args, '--version'] });
  const timer = setTimeout(() => void running.stop(), WRAPPER_DOWNLOAD_MS);
  const { status, startError } = await running.exit;
  clearTimeout(timer);
  if (status === 0) return undefined;
  const lines = running.output().trim().split(/\r?\n/);
  return (
    startError?.message ?? (lines.find((line) => /exception|error|failed/i.test(line)) || lines.at(-1) || 'no output')
  );
}
