import type { Expression } from '../../../syntax/outline.ts';
import { indentAt, indentUnit, reindent } from '../../../text/indentation.ts';
import type { Writer } from '../code/writer.ts';
import type { Chain, Step } from '../model/chains.ts';
import type { Entry, NestedChain } from './nest.ts';

const WIDTH = 120;

/** One call, or the calls of one rule, with the comments around it. Its code may span lines. */
interface Line {
  readonly code: string;
  readonly above: readonly string[];
  readonly beside: readonly string[];
}

/** Writes a chain in the lambda style. */
export class ChainPrinter {
  readonly #writer: Writer;
  readonly #chain: Chain;
  readonly #unit: string;
  /** Arguments that were moved into variables. */
  readonly #hoisted: ReadonlyMap<Expression, string>;

  constructor(writer: Writer, chain: Chain, hoisted: ReadonlyMap<Expression, string>) {
    this.#writer = writer;
    this.#chain = chain;
    this.#hoisted = hoisted;
    this.#unit = indentUnit(chain.source.text);
  }

  print({ entries, besideRoot, below }: NestedChain): string {
    const { source, root, element } = this.#chain;
    const indent = indentAt(source.text, element.start);
    const rootText = root
      ? completeRoot(source.text.slice(element.start, root.end), source.text.slice(root.end, element.end))
      : '';
    const dot = root === undefined ? '' : '.';

    const [only, ...others] = this.#lines(entries, indent, []);
    if (
      only !== undefined &&
      others.length === 0 &&
      [...besideRoot, ...only.above, ...only.beside, ...below].length === 0
    ) {
      return rootText + dot + only.code;
    }
    const inner = indent + this.#continuation(indent);
    const lines = this.#lines(entries, inner, [], below);
    if (root !== undefined) return this.#join(rootText, besideRoot, lines, inner, '.');
    const [first, ...rest] = lines;
    return this.#join(first?.code ?? '', first?.beside ?? [], rest, inner, '.');
  }

  #lines(
    entries: readonly Entry[],
    indent: string,
    parameters: readonly string[],
    below: readonly string[] = [],
  ): Line[] {
    const lines: Line[] = [];
    let previous: Step | undefined;
    for (const entry of entries) {
      const line = this.#line(entry, indent, parameters);
      const continues = previous?.on.isSelector(previous.name) || entry.step.name === 'servletPath';
      const start = continues ? lines.pop() : undefined;
      lines.push(start === undefined ? line : merge(start, line));
      previous = entry.step;
    }
    const last = lines.pop();
    return last === undefined
      ? []
      : [...lines, below.length > 0 ? { ...last, above: [...last.above, ...below] } : last];
  }

  #line({ step, body, above, beside }: Entry, indent: string, parameters: readonly string[]): Line {
    if (body === undefined) return { code: this.#call(step, indent), above, beside };
    const { row } = step.opens ?? step.on;
    const name = row.lambda ?? step.name;
    const inner = indent + this.#unit;
    const given = this.#arguments(step, inner);
    const leading = row.takesConfigurer ? [given] : [];
    const parameter = this.#writer.freeName(row.parameter, step.element, parameters);
    const moved: Line[] =
      row.argument && given !== '' ? [{ code: `${row.argument}(${given})`, above: [], beside: [] }] : [];
    const lines = [...moved, ...this.#lines(body, inner, [...parameters, parameter])];
    const last = lines.at(-1);
    if (last === undefined)
      return { code: `${name}(${[...leading, this.#writer.withDefaults()].join(', ')})`, above, beside };

    const { isKotlin } = this.#writer;
    const opening = isKotlin
      ? `${name}${leading.map((it) => `(${it})`).join('')} {`
      : `${name}(${leading.map((it) => `${it}, `).join('')}`;
    const calls = lines.map(({ code }) => code).join('.');
    const short = /\bit\b|\{/.test(calls) ? `${parameter} -> ${parameter}` : 'it';
    const compact = isKotlin ? `${opening} ${short}.${calls} }` : `${opening}${parameter} -> ${parameter}.${calls})`;
    const isCompact =
      (lines.length === 1 || (isKotlin && row.takesConfigurer)) &&
      !calls.includes('\n') &&
      indent.length + compact.length < WIDTH;
    if (isCompact) {
      return {
        code: compact,
        above: [...above, ...lines.flatMap((it) => it.above)],
        beside: [...beside, ...lines.flatMap((it) => it.beside)],
      };
    }
    if (isKotlin) {
      const block = this.#join(`${opening} ${parameter} ->`, beside, lines, inner, `${parameter}.`, false);
      return { code: `${block}\n${indent}}`, above, beside: [] };
    }
    const closed = [...lines.slice(0, -1), { ...last, code: `${last.code})`, beside: [] }];
    return {
      code: this.#join(`${opening}${parameter} -> ${parameter}`, beside, closed, inner, '.'),
      above,
      beside: last.beside,
    };
  }

  /** Code may follow the last line, so the comments beside it move above it unless it is `isContinued` no further. */
  #join(
    head: string,
    besideHead: readonly string[],
    lines: readonly Line[],
    indent: string,
    prefix: string,
    isContinued = true,
  ): string {
    const printed = lines.flatMap((line, index) => {
      const moves = isContinued && index === lines.length - 1;
      const above = moves ? [...line.above, ...line.beside.filter((comment) => comment !== '//')] : line.above;
      return [...above, withComments(prefix + line.code, moves ? [] : line.beside)];
    });
    return [withComments(head, besideHead), ...printed].join(`\n${indent}`);
  }

  #call(step: Step, indent: string): string {
    const { element, nameSpan, chain } = step;
    if (step.arguments.some((argument) => this.#hoisted.has(argument)))
      return `${step.name}(${this.#arguments(step, indent)})`;
    const { text } = chain.source;
    const witness = element.node.field('type_arguments')?.text ?? '';
    return witness + reindent(text.slice(nameSpan.start, element.end), indentAt(text, nameSpan.start), indent);
  }

  #arguments({ arguments: given, nameSpan, chain }: Step, indent: string): string {
    const from = indentAt(chain.source.text, nameSpan.start);
    return given.map((argument) => this.#hoisted.get(argument) ?? reindent(argument.text, from, indent)).join(', ');
  }

  /** How far the chain's own continuation lines were indented. */
  #continuation(indent: string): string {
    const { text } = this.#chain.source;
    const depths = this.#chain.steps
      .map(({ nameSpan }) => indentAt(text, nameSpan.start))
      .filter((depth) => depth.length > indent.length && depth.startsWith(indent));
    return depths.sort((a, b) => a.length - b.length)[0]?.slice(indent.length) ?? this.#unit;
  }
}

function merge(start: Line, end: Line): Line {
  const beside = [...new Set([...start.beside, ...end.beside])];
  return { code: `${start.code}.${end.code}`, above: [...start.above, ...end.above], beside };
}

function withComments(code: string, comments: readonly string[]): string {
  const meaningful = comments.filter((comment) => comment !== '//');
  return [code, ...(meaningful.length > 0 ? meaningful : comments.slice(0, 1))].join(' ');
}

// The outline looks through parentheses and Kotlin's `!!`; a safe call becomes one that asserts.
function completeRoot(root: string, after: string): string {
  const suffix = /^(?:\s*(?:\)|!!))*/.exec(after)?.[0] ?? '';
  return root + suffix + (/^\s*\?\./.test(after) ? '!!' : '');
}
