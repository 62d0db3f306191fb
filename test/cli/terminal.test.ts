import { expect, it } from 'vitest';
import { requireNodeForTheApp } from '../../src/cli/node-version.ts';
import { terminalOf } from '../../src/cli/terminal.ts';
import { bootlift, recorder } from './command-line.ts';

it.each([
  [true, {}, '\u001b[31mno\u001b[39m'],
  [false, {}, 'no'],
  [true, { NO_COLOR: '1' }, 'no'],
  [true, { TERM: 'dumb' }, 'no'],
])('colours only on a terminal that wants it: %s %j', (isTTY, env, painted) => {
  expect(terminalOf(recorder({ isTTY }), recorder(), env).out.paint('red', 'no')).toBe(painted);
});

it('clears the progress line before it prints a result', () => {
  const screen = recorder({ isTTY: true });
  const terminal = terminalOf(screen, screen, { NO_COLOR: '1' });
  terminal.progress('Working', 2000);
  terminal.out.write('Done');
  expect(screen.bytes().toString()).toBe('\r\u001b[KWorking (2 s)\r\u001b[KDone');
});

it.each(['migrate', 'scan', 'verify', 'hints merge', 'serve', 'sweep', 'setup'])('has help for %s', async (command) => {
  const usage = expect.stringContaining(`Usage: bootlift ${command}`);
  expect(await bootlift(...command.split(' '), '--help')).toMatchObject({ status: 0, out: usage });
});

it('says which Node the App needs', () => {
  expect(() => requireNodeForTheApp('serve', '20.20.2')).toThrow(
    'serve needs Node 22.13 or later, and this is Node 20.20.2',
  );
  expect(() => requireNodeForTheApp('serve', '22.13.0')).not.toThrow();
});
