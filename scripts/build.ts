// Compiles src/ to dist/, folder for folder.
import { execSync } from 'node:child_process';
import { chmodSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'rolldown';
import './copy-grammars.ts';

const dist = join(import.meta.dirname, '../dist');
rmSync(dist, { recursive: true, force: true });
execSync('tsc --project tsconfig.build.json', { cwd: join(dist, '..'), stdio: 'inherit' });
chmodSync(join(dist, 'cli/main.js'), 0o755);

// Loading the engine's hundreds of modules one by one takes longer than migrating a small project, so its entry
// point is replaced by all of them in one file. It lies as deep as the modules that look for rules/ and grammars/.
const engine = join(dist, 'migrations/migrate.js');
await build({
  input: engine,
  platform: 'node',
  // Packages stay outside, and so does the one class that callers recognise with `instanceof`.
  external: (id, _importer, isResolved) => (isResolved ? id.endsWith('input-error.js') : /^[\w@][^:]|^node:/.test(id)),
  output: { file: engine, format: 'esm' },
});
