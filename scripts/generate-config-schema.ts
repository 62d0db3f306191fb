import { writeFileSync } from 'node:fs';
import { configJsonSchema } from '../src/github/config/schema.ts';

writeFileSync(
  new URL('../schemas/bootlift.schema.json', import.meta.url),
  `${JSON.stringify(configJsonSchema(), null, 2)}\n`,
);
