import { type Edit, insert } from '../../text/edit.ts';
import type { TextFile } from '../../text/text-file.ts';
import { codeOf } from '../lexical.ts';
import { type ParsedTree, parse } from '../parser.ts';
import type { SyntaxNode } from '../syntax-node.ts';

/**
 * The grammar misreads three ordinary forms. Each is parsed again with a little padding that means the same in
 * Kotlin and leaves it no choice. A class that it still misses counts as an error, so that it gets reported.
 */
export function parseKotlin(file: TextFile): ParsedTree {
  const first = parse(file, 'kotlin');
  const padding = [
    ...(first.errors.length > 0 ? breaksBeforeBraces(file) : []),
    ...(first.errors.length > 0 || missedClasses(first.root).length > 0 ? emptyConstructors(file) : []),
    ...genericCallsReadAsComparisons(first.root).map((operand) => insert(file, operand.end - 1, ',')),
  ];
  const second = padding.length > 0 ? parse(file, 'kotlin', padding) : first;
  const { root, errors } = second.errors.length <= first.errors.length ? second : first;
  return { root, errors: [...errors, ...missedClasses(root)] };
}

// A class body on one line is an error to the grammar.
function breaksBeforeBraces(file: TextFile): Edit[] {
  const braces = [...codeOf(file).matchAll(/\}/g)].filter(({ index }) =>
    /[^\s{]/.test(file.text.slice(file.text.lastIndexOf('\n', index), index)),
  );
  return braces.map(({ index }) => insert(file, index, '\n'));
}

// `@A class B {}` also reads as the infix call `class.B({})`; `class B() {}` does not.
function emptyConstructors(file: TextFile): Edit[] {
  const heads = [
    ...codeOf(file).matchAll(
      /(?<![:\w])(?:class|interface)[ \t]+\w+(?=\s*(?:[{:]|$)|[ \t]*\r?\n(?!\s*(?:[(<]|constructor)))/g,
    ),
  ];
  return heads.map(({ 0: head, index }) => insert(file, index + head.length, '()'));
}

function missedClasses(root: SyntaxNode): SyntaxNode[] {
  const keywords = root.descendants('identifier').filter(({ text }) => text === 'class' || text === 'interface');
  return keywords.filter(
    ({ parent }) => parent?.type !== 'navigation_expression' && parent?.type !== 'callable_reference',
  );
}

// `run<App>(args)` also reads as `run < App > (args)`; with a trailing comma it does not.
function genericCallsReadAsComparisons(root: SyntaxNode): SyntaxNode[] {
  return root.descendants('parenthesized_expression').filter((operand) => {
    const closing = operand.ancestor('binary_expression')?.field('operator');
    return closing?.type === '>' && closing.end === operand.start && closing.parent?.field('left')?.text.includes('<');
  });
}
