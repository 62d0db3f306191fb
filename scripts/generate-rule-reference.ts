// Writes docs/rules.md from the rules. With --check it writes nothing, and fails if the page is out of date.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { STAGES } from '../src/engine/result.ts';
import { stageOf } from '../src/engine/run-rules.ts';
import { rules } from '../src/migrations/rules.ts';
import { blocks, code, link, prose, table } from '../src/report/markdown.ts';
import { STAGE_TITLES } from '../src/report/wording.ts';

const PAGE = new URL('../docs/rules.md', import.meta.url);

const sections = STAGES.map((stage) => {
  const rows = rules
    .filter((rule) => stageOf(rule) === stage)
    .map(({ id, reason, guide }) => [code(id), prose(reason), link('guide', guide)]);
  return blocks(`## ${STAGE_TITLES[stage]} (${code(stage)})`, table(['Rule', 'Why', 'Upstream'], rows));
});
const page = `${blocks(
  '# Rules',
  '<!-- Generated from the rules by `npm run generate:rules`: do not edit. -->',
  'Every rule, in the order that they run. Reports name a rule by its id, and `--skip` takes an id or a stage.',
  ...sections,
)}\n`;

if (!parseArgs({ options: { check: { type: 'boolean' } } }).values.check) {
  writeFileSync(PAGE, page);
} else if (!existsSync(PAGE) || readFileSync(PAGE, 'utf8') !== page) {
  console.error('docs/rules.md is out of date: run `npm run generate:rules`.');
  process.exitCode = 1;
}
