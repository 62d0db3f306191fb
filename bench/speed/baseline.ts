// The least that a tool which looks at every source file could do: start Node, read each file and parse it once.
import { readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { Language, Parser } from 'web-tree-sitter';

const [directory = '.', grammars = 'grammars'] = process.argv.slice(2);
const names = readdirSync(directory, { recursive: true, encoding: 'utf8' });

await Parser.init();
for (const [extension, grammar] of Object.entries({ '.java': 'java.wasm', '.kt': 'kotlin.wasm' })) {
  const sources = names.filter((name) => extname(name) === extension);
  if (sources.length === 0) continue;
  const parser = new Parser().setLanguage(await Language.load(join(grammars, grammar)));
  for (const name of sources) parser.parse(readFileSync(join(directory, name), 'utf8'))?.delete();
}
