// Writes rules/generated/jdk-types.json from the JDK on PATH, which should be 17.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const lister = fileURLToPath(new URL('ListJdkTypes.java', import.meta.url));
const packages: Record<string, string> = {};
for (const type of execFileSync('java', [lister], { encoding: 'utf8' }).trim().split(/\s+/).sort()) {
  const dot = type.lastIndexOf('.');
  const packageName = type.slice(0, dot);
  packages[packageName] = `${packages[packageName] ?? ''} ${type.slice(dot + 1)}`.trim();
}
writeFileSync(new URL('../rules/generated/jdk-types.json', import.meta.url), `${JSON.stringify(packages, null, 1)}\n`);
