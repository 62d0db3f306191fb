import type { Expression } from '../../../syntax/outline.ts';
import { indentAt, indentUnit, reindent } from '../../../text/indentation.ts';
import type { Writer } from '../code/writer.ts';
import type { Chain, Step } from '../model/chains.ts';
import { joinCalls, type Line, leaveOpen, plainLine, stack } from './lines.ts';
import type { Entry, NestedChain } from './nest.ts';

const WIDTH = 120;

/** A configurer's call and what goes into its lambda. */
interface Block {
  /** Up to where the lambda's parameter goes: `csrf(`, or `csrf { `. */
  readonly opening: string;
  readonly parameter: string;
  readonly lines: readonly Line[];
  readonly indent: string;
  /** The comments beside the opening call. */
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
    const root = this.#root();
    const indent = indentAt(this.#chain.source.text, this.#chain.element.start);
    const flat = this.#lines(entries, indent, []);
    const { code, above, beside } = joinCalls(flat);
    if (flat.length === 1 && [...besideRoot, ...above, ...beside, ...below].length === 0) {
      return root === undefined ? code : `${root}.${code}`;
    }
    const inner = indent + this.#continuation(indent);
    const lines = this.#lines(entries, inner, []).map((line, index, { length }) =>
      index < length - 1 ? line : leaveOpen({ ...line, above: [...line.above, ...below] }),
    );
    const head = root === undefined ? lines.shift() : plainLine(root, besideRoot);
    return stack(head ?? plainLine(''), lines, inner, '.');
  }

  #lines(entries: readonly Entry[], indent: string, parameters: readonly string[]): Line[] {
    const lines: Line[] = [];
    for (const [index, entry] of entries.entries()) {
      const previous = entries[index - 1]?.step;
      const continuesRule = previous?.on.isSelector(previous.name) || entry.step.name === 'servletPath';
      lines.push(joinCalls([...(continuesRule ? lines.splice(-1) : []), this.#line(entry, indent, parameters)]));
    }
    return lines;
  }

  #line({ step, body, above, beside }: Entry, indent: string, parameters: readonly string[]): Line {
    const configurer = step.opens;
    if (body === undefined || configurer === undefined) return { code: this.#call(step, indent), above, beside };
    const { isKotlin } = this.#writer;
    const { lambda: name = step.name, argument: setter, takesConfigurer } = configurer.row;
    const inner = indent + this.#unit;
    const given = this.#arguments(step, inner);
    const parameter = this.#writer.freeName(configurer.row.parameter, step.element, parameters);
    const lines = [
      ...(setter !== undefined && given !== '' ? [plainLine(`${setter}(${given})`)] : []),
      ...this.#lines(body, inner, [...parameters, parameter]),
    ];
    const call = `${name}(${takesConfigurer ? `${given}, ` : ''}`;
    if (lines.length === 0) return { code: `${call}${this.#writer.withDefaults()})`, above, beside };

    const opening = isKotlin ? `${name}${takesConfigurer ? `(${given})` : ''} { ` : call;
    // What a custom configurer's calls return is unknown, so they cannot become statements.
    const block = {
      opening,
      parameter,
      indent,
      beside,
      lines: isKotlin && takesConfigurer ? [joinCalls(lines)] : lines,
    };
    const needsStatements = isKotlin || (setter !== undefined && configurer.isClosedBy(setter) && lines.length > 1);
    const line = this.#onOneLine(block) ?? (needsStatements ? this.#asStatements(block) : this.#asChain(block));
    return { ...line, above: [...above, ...line.above] };
  }

  #onOneLine({ opening, parameter, lines, indent, beside }: Block): Line | undefined {
    const [only] = lines;
    if (only === undefined || lines.length > 1 || only.code.includes('\n')) return undefined;
    const { isKotlin } = this.#writer;
    const receiver = isKotlin && !/\bit\b|\{/.test(only.code) ? 'it' : `${parameter} -> ${parameter}`;
    const code = `${opening}${receiver}.${only.code}${isKotlin ? ' }' : ')'}`;
    return indent.length + code.length < WIDTH ? { ...only, code, beside: [...beside, ...only.beside] } : undefined;
  }

  // The comment beside the last call ends up behind the closing parenthesis.
  #asChain({ opening, parameter, lines, indent, beside }: Block): Line {
    const head = plainLine(`${opening}${parameter} -> ${parameter}`, beside);
    const open = lines.map((line) => (line === lines.at(-1) ? { ...line, beside: [] } : line));
    return plainLine(`${stack(head, open, indent + this.#unit, '.')})`, lines.at(-1)?.beside);
  }

  #asStatements({ opening, parameter, lines, indent, beside }: Block): Line {
    const { isKotlin } = this.#writer;
    const head = plainLine(`${opening}${parameter} ->${isKotlin ? '' : ' {'}`, beside);
    const statements = lines.map((line) => ({ ...line, code: this.#writer.statement(line.code) }));
    return plainLine(
      `${stack(head, statements, indent + this.#unit, `${parameter}.`)}\n${indent}${isKotlin ? '}' : '})'}`,
    );
  }

  #call(step: Step, indent: string): string {
    const { element, nameSpan, chain } = step;
    const hasHoisted = step.arguments.some((argument) => this.#hoisted.has(argument));
    if (hasHoisted) return `${step.name}(${this.#arguments(step, indent)})`;
    const { text } = chain.source;
    const witness = element.node.field('type_arguments')?.text ?? '';
    return witness + reindent(text.slice(nameSpan.start, element.end), indentAt(text, nameSpan.start), indent);
  }

  #arguments({ arguments: given, nameSpan, chain }: Step, indent: string): string {
    const from = indentAt(chain.source.text, nameSpan.start);
    return given.map((argument) => this.#hoisted.get(argument) ?? reindent(argument.text, from, indent)).join(', ');
  }

  // The outline looks through parentheses and Kotlin's `!!`. A safe call becomes one that asserts.
  #root(): string | undefined {
    const { source, root, element } = this.#chain;
    if (root === undefined) return undefined;
    const after = source.text.slice(root.end, element.end);
    const suffix = /^\s*\?\./.test(after) ? '!!' : (/^(?:\s*(?:\)|!!))*/.exec(after)?.[0] ?? '');
    return source.text.slice(element.start, root.end) + suffix;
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
