// JavaScript, because without the development dependencies the only Node is the machine's own, which may be too old
// for TypeScript. npm leaves them out when it prepares a git URL for a global install.
import { existsSync } from 'node:fs';

if (!existsSync(new URL('../node_modules/typescript', import.meta.url))) {
  console.error(`Bootlift cannot be built without its development dependencies.
In a checkout, run: npm ci
To install a git URL globally, run: npm install --global "$(npm pack --silent <url>)"`);
  process.exit(1);
}
