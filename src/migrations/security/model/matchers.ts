import type { SourceFile } from '../../../project/source-file.ts';
import type { Expression } from '../../../syntax/outline.ts';
import type { Step } from './chains.ts';

export type PatternSyntax = 'ant' | 'mvc' | 'regex';

/** The requests that a call such as `antMatchers(HttpMethod.GET, "/a", "/b")` selects. */
export interface Selection {
  readonly syntax: PatternSyntax;
  readonly method: Expression | undefined;
  /** None stands for every path. */
  readonly patterns: readonly Expression[];
}

const OLD_MATCHER = /^(?:ignoring)?(ant|mvc|regex)Matchers?$/i;
const MATCHER_FACTORY = /^(?:antMatchers?|matcher|AntPathRequestMatcher)$/;
const HTTP_METHOD = /(?:^|\.)(?:GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS|TRACE)$/;
// `*` and `?` within a segment, a whole segment as a variable, and `**` at the very end.
const PLAIN_SEGMENT = /^(?:(?!.*\*\*)[^{}]+|\{[A-Za-z_]\w*(?::[^{}/()]+)?\})$/;

export const OLD_MATCHER_CALLS = ['antMatchers', 'mvcMatchers', 'regexMatchers', 'ignoringAntMatchers'];

export function selectionOf({ name, arguments: given, chain }: Step): Selection | undefined {
  const syntax = OLD_MATCHER.exec(name)?.[1]?.toLowerCase() as PatternSyntax | undefined;
  return syntax && { syntax, ...splitMethod(chain.source, given) };
}

/** The Ant or MVC patterns that a step selects, in an old call or a new one. None when they cannot be read. */
export function pathsOf({ name, arguments: given, chain }: Step): string[] | undefined {
  if (!/^(?:ant|mvc|request|security)Matchers?$/.test(name)) return undefined;
  const patterns = splitMethod(chain.source, given).patterns.flatMap((pattern) => {
    const callee = pattern.kind === 'creation' ? pattern.type.name : pattern.kind === 'call' ? pattern.name : '';
    const isMatcher = 'arguments' in pattern && MATCHER_FACTORY.test(callee) && pattern.arguments.length === 1;
    return isMatcher ? pattern.arguments : [pattern];
  });
  return patterns.length === 0 ? ['/**'] : allValuesOf(chain.source, patterns);
}

/** Tells a leading HTTP method from the patterns. */
export function splitMethod(source: SourceFile, given: readonly Expression[]): Omit<Selection, 'syntax'> {
  const [first, ...rest] = given;
  if (first === undefined || !isHttpMethod(source, first)) return { method: undefined, patterns: given };
  return { method: first.text.endsWith('null') ? undefined : first, patterns: rest };
}

/** The strings that a pattern or an array of patterns always gives. */
export function valuesOf(source: SourceFile, pattern: Expression): string[] | undefined {
  const constant = source.constantOf(pattern);
  if (constant !== undefined) return [constant];
  if (pattern.kind === 'array') return allValuesOf(source, pattern.parts);
  const variable = source.variableOf(pattern);
  const isFixed = variable?.modifiers.includes('final') || variable?.owner?.kind === 'interface';
  if (!isFixed || variable?.initializer?.kind !== 'array' || variable.initializer.parts.length === 0) return undefined;
  return valuesOf(source.world.sourceOf(variable) as SourceFile, variable.initializer);
}

export function allValuesOf(source: SourceFile, patterns: readonly Expression[]): string[] | undefined {
  const values = patterns.map((pattern) => valuesOf(source, pattern));
  return values.includes(undefined) ? undefined : values.flatMap((value) => value ?? []);
}

/** Whether it is surely one pattern, and not an array of them. */
export function isSinglePattern(source: SourceFile, pattern: Expression): boolean {
  if (source.language === 'kotlin') return pattern.node.ancestor('value_argument')?.text.startsWith('*') !== true;
  if (pattern.kind === 'concatenation' || pattern.node.type === 'array_access') return true;
  const type = source.typeOf(pattern);
  return type?.name === 'java.lang.String' && type.dimensions === 0;
}

/** Whether an Ant pattern means the same as a `PathPattern`. */
export function isPlainPattern(pattern: string): boolean {
  if (!pattern.startsWith('/')) return false;
  const segments = pattern.slice(1).split('/');
  const last = segments.pop() ?? '';
  const variables = pattern.match(/\{\w+/g) ?? [];
  return (
    segments.every((segment) => PLAIN_SEGMENT.test(segment)) &&
    (last === '' || last === '**' || PLAIN_SEGMENT.test(last)) &&
    new Set(variables).size === variables.length
  );
}

/** Whether an Ant pattern matched a path with and without a trailing slash in Spring 5. In Spring 6 none does. */
export function ignoredSlash(pattern: string): boolean {
  return pattern.includes('/**/') && !pattern.endsWith('/**');
}

/** Whether an Ant pattern matched a path. A variable's own regular expression is taken to match any segment. */
export function antMatches(pattern: string, path: string): boolean {
  const wildcards: Readonly<Record<string, string>> = { '/**': '(?:/.*)?', '**': '.*', '*': '[^/]*', '?': '[^/]' };
  const expression = pattern.replace(/\/\*\*(?=\/|$)|^\*\*$|\*+|\?|\{[^/]*\}|[^\w/]/g, (token) =>
    token.length > 1 && token.startsWith('{')
      ? '[^/]+'
      : (wildcards[token] ?? (token[0] === '*' ? '[^/]*' : `\\${token}`)),
  );
  return new RegExp(`^${expression}${ignoredSlash(pattern) ? '/?' : ''}$`).test(path);
}

function isHttpMethod(source: SourceFile, argument: Expression): boolean {
  if (argument.text.endsWith('null')) return true;
  if (argument.kind === 'call' && argument.receiver?.text === 'HttpMethod') return true;
  if (source.constantOf(argument) !== undefined) return false;
  return HTTP_METHOD.test(argument.text) || (source.typeOf(argument)?.name.endsWith('HttpMethod') ?? false);
}
