import type { Language } from '../../../syntax/outline.ts';
import type { TypeSpelling } from './type-spelling.ts';

/** A call, with a lambda as its last argument when it has `configure`: the calls that the lambda makes. */
export interface Statement {
  readonly callee: string;
  readonly arguments: readonly string[];
  readonly configure?: readonly Statement[];
}

export interface Parameter {
  readonly name: string;
  readonly type: string;
}

/** Whether a line, with one tab for each level below the method's body, stays within the margin. */
export type Fits = (line: string) => boolean;

/** How Java and Kotlin differ in a registrar. Lines are indented with tabs. */
export interface Dialect {
  readonly terminator: string;
  readonly classLoader: Parameter;
  string(text: string): string;
  classLiteral(name: string): string;
  list(items: readonly string[], types: TypeSpelling): string;
  classHead(name: string): string[];
  field(name: string, type: string): string;
  methodHead(name: string, parameters: readonly Parameter[], isOverride?: boolean): string[];
  statement(statement: Statement, fits: Fits): string[];
}

/** The parameter of a `configure` lambda. */
export const BUILDER = 'hint';

// Long calls break where google-java-format and ktlint break them, since neither can be switched off by a comment.

const java: Dialect = {
  terminator: ';',
  classLoader: { name: 'classLoader', type: 'ClassLoader' },
  string: (text) => `"${escaped(text)}"`,
  classLiteral: (name) => `${name}.class`,
  list: (items, types) => `${types.use('java.util.List')}.of(${items.join(', ')})`,
  classHead: (name) => [`class ${name} implements RuntimeHintsRegistrar {`, ''],
  field: (name, type) => `private final ${type} ${name} = new ${type}();`,
  methodHead(name, parameters, isOverride) {
    const signature = `void ${name}(${parameters.map(({ name, type }) => `${type} ${name}`).join(', ')}) {`;
    return isOverride ? ['@Override', `public ${signature}`] : [`private ${signature}`];
  },
  statement({ callee, arguments: values, configure }, fits) {
    if (configure !== undefined) {
      const body = configure.flatMap((inner) => java.statement(inner, (line) => fits(`\t\t\t${line}`)));
      const lambda = [`${BUILDER} -> {`, ...indented(body), '});'];
      return [`${callee}(`, ...indented([...values.map((value) => `${value},`), ...lambda], 2)];
    }
    const list = `${values.join(', ')});`;
    if (fits(`${callee}(${list}`)) return [`${callee}(${list}`];
    return [`${callee}(`, ...indented(fits(`\t\t${list}`) ? [list] : onePerLine(values, ');'), 2)];
  },
};

const kotlin: Dialect = {
  terminator: '',
  classLoader: { name: 'classLoader', type: 'ClassLoader?' },
  string: (text) => `"${escaped(text).replaceAll('$', '\\$')}"`,
  classLiteral: (name) => `${name}::class.java`,
  list: (items) => `listOf(${items.join(', ')})`,
  classHead: (name) => [`internal class ${name} : RuntimeHintsRegistrar {`],
  field: (name, type) => `private val ${name} = ${type}()`,
  methodHead(name, parameters, isOverride) {
    const opening = `${isOverride ? 'override' : 'private'} fun ${name}(`;
    const declared = parameters.map(({ name, type }) => `${name}: ${type}`);
    if (declared.length === 1) return [`${opening}${declared.join()}) {`];
    return [opening, ...indented(onePerLine(declared, ',')), ') {'];
  },
  statement({ callee, arguments: values, configure }, fits) {
    const end = configure === undefined ? ')' : `) { ${BUILDER} ->`;
    const line = `${callee}(${values.join(', ')}${end}`;
    const call = fits(line) ? [line] : [`${callee}(`, ...indented(onePerLine(values, ',')), end];
    if (configure === undefined) return call;
    const body = configure.flatMap((inner) => kotlin.statement(inner, (text) => fits(`\t${text}`)));
    return [...call, ...indented(body), '}'];
  },
};

export const DIALECTS: Record<Language, Dialect> = { java, kotlin };

export function indented(lines: readonly string[], levels = 1): string[] {
  return lines.map((line) => (line === '' ? line : '\t'.repeat(levels) + line));
}

function onePerLine(values: readonly string[], afterLast: string): string[] {
  return values.map((value, index) => value + (index === values.length - 1 ? afterLast : ','));
}

// The result is ASCII, so it compiles whatever the project's encoding. Java reads `\u000a` as a real line break.
function escaped(text: string): string {
  return text
    .replace(/["\\]/g, '\\$&')
    .replaceAll('\n', '\\n')
    .replaceAll('\r', '\\r')
    .replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
