import { fileURLToPath } from 'node:url';
import type { Parser, Tree } from 'web-tree-sitter';
import { applyEdits, type Edit, settleEdits } from '../text/edit.ts';
import { InputError } from '../text/input-error.ts';
import { lineAt } from '../text/lines.ts';
import type { Span, TextFile } from '../text/text-file.ts';
import type { Language } from './outline.ts';
import { SyntaxNode } from './syntax-node.ts';

/** The readers recurse, so a deeper tree could exhaust the stack. */
const MAX_DEPTH = 1500;

const loading = new Map<Language, Promise<void>>();
const parsers = new Map<Language, Parser>();
let runtime: Promise<typeof import('web-tree-sitter')> | undefined;

/** Makes `parse` work for a language. Loading is the only asynchronous part, so it comes before any rule. */
export function loadGrammar(language: Language): Promise<void> {
  const loaded = loading.get(language) ?? createParser(language);
  loading.set(language, loaded);
  return loaded;
}

async function createParser(language: Language): Promise<void> {
  runtime ??= import('web-tree-sitter').then(async (module) => {
    await module.Parser.init();
    return module;
  });
  const treeSitter = await runtime;
  const grammar = await treeSitter.Language.load(
    fileURLToPath(new URL(`../../grammars/${language}.wasm`, import.meta.url)),
  );
  parsers.set(language, new treeSitter.Parser().setLanguage(grammar));
}

export interface ParsedTree {
  readonly root: SyntaxNode;
  readonly errors: Span[];
}

/** `padding` is text that only the grammar sees: the tree has the file's own offsets, and no node of the padding. */
export function parse(file: TextFile, language: Language, padding: readonly Edit[] = []): ParsedTree {
  const tree = parsers.get(language)?.parse(applyEdits(file, padding).text);
  if (!tree) throw new Error(`The ${language} grammar is not loaded`);
  try {
    return copyTree(file, tree, settleEdits(file, padding));
  } finally {
    tree.delete();
  }
}

function withoutPadding(offset: number, padding: readonly Edit[]): number {
  let original = offset;
  for (const { start, text } of padding) {
    if (original <= start) break;
    original = Math.max(start, original - text.length);
  }
  return original;
}

function copyTree(file: TextFile, tree: Tree, padding: readonly Edit[]): ParsedTree {
  const { types, fields } = tree.language;
  const hasErrors = tree.rootNode.hasError;
  const errors: Span[] = [];
  const named: boolean[] = [];
  const cursor = tree.walk();

  const copy = (parent: SyntaxNode | undefined, depth: number): SyntaxNode => {
    const typeId = cursor.nodeTypeId;
    const node = new SyntaxNode(file, parent, {
      type: types[typeId] ?? 'ERROR',
      isNamed: (named[typeId] ??= cursor.nodeIsNamed),
      role: fields[cursor.currentFieldId] ?? undefined,
      start: withoutPadding(cursor.startIndex, padding),
      end: withoutPadding(cursor.endIndex, padding),
    });
    if (hasErrors && (node.type === 'ERROR' || cursor.nodeIsMissing)) errors.push(node);
    if (depth > MAX_DEPTH) {
      const place = { path: file.path, line: lineAt(file.text, node.start) };
      throw new InputError('limit', `the code is nested more than ${MAX_DEPTH} levels deep`, place);
    }
    if (node.isNamed && cursor.gotoFirstChild()) {
      const children: SyntaxNode[] = [];
      do {
        const child = copy(node, depth + 1);
        if (child.end > child.start) children.push(child);
      } while (cursor.gotoNextSibling());
      // A copy has no spare capacity, which a grown array would keep for as long as the tree lives.
      node.children = children.slice();
      cursor.gotoParent();
    }
    return node;
  };

  try {
    return { root: copy(undefined, 0), errors };
  } finally {
    cursor.delete();
  }
}
