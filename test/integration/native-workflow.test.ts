import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { workflowText } from '../../src/migrations/native/build/workflow/workflow-text.ts';
import { freeLoopbackPort } from '../../src/verify/process.ts';
import { run, temporaryFolder } from '../support/jvm.ts';

const server = (status: number) => `
  const port = process.argv.find((argument) => argument.startsWith('--server.port=')).split('=')[1];
  require('node:http').createServer((_, response) => response.writeHead(${status}).end()).listen(port, '127.0.0.1');`;

/** Runs the workflow's last step as GitHub would, on a script that stands in for the binary. */
async function startAndProbe(program: string, probe: string) {
  const directory = temporaryFolder('workflow');
  writeFileSync(join(directory, 'application'), `#!${process.execPath}\n${program}`, { mode: 0o755 });
  const row = { name: 'a', root: '.', build: 'true', output: '.', probe, needsServices: false };
  const script = parse(workflowText([row], 17)).jobs['native-image'].steps.at(-1).run;
  const env = { OUTPUT: '.', PROBE: probe, PORT: String(await freeLoopbackPort()) };
  return run({ program: 'bash', args: ['-eo', 'pipefail', '-c', script], directory, env });
}

describe("the workflow's probe", () => {
  it('passes an application that answers, or that has no web server and finishes', async () => {
    expect(await startAndProbe(server(401), '/')).toContain('GET / answered 401');
    expect(await startAndProbe("console.log('done')", '')).toContain('done');
  });

  it('fails one that answers with a server error, or dies', async () => {
    await expect(startAndProbe(server(500), '/')).rejects.toThrow('GET / answered 500\n');
    await expect(startAndProbe("throw new Error('no hint')", '')).rejects.toThrow('no hint');
    await expect(startAndProbe('', '/')).rejects.toThrow('status 1');
  });
});
