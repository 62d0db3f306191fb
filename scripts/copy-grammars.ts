// The grammar packages build native bindings on install. Shipping their WebAssembly spares users a compiler.
import { copyFileSync, mkdirSync } from 'node:fs';

const GRAMMARS: Record<string, string> = {
  java: 'tree-sitter-java/tree-sitter-java.wasm',
  kotlin: '@tree-sitter-grammars/tree-sitter-kotlin/tree-sitter-kotlin.wasm',
};

const folder = new URL('../grammars/', import.meta.url);
mkdirSync(folder, { recursive: true });
for (const [language, source] of Object.entries(GRAMMARS)) {
  copyFileSync(new URL(`../node_modules/${source}`, import.meta.url), new URL(`${language}.wasm`, folder));
}
