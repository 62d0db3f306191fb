#!/usr/bin/env node
import module from 'node:module';

// It only serves modules that load after it, hence the late imports. Node 20 has none.
module.enableCompileCache?.();
const [{ run }, { processTerminal }] = await Promise.all([import('./program.ts'), import('./terminal.ts')]);
process.exitCode = await run(process.argv.slice(2), processTerminal());
