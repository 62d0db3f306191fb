import type { Module } from '../../../project/module.ts';
import type { Project } from '../../../project/project.ts';
import type { SourceFile } from '../../../project/source-file.ts';
import type { Call, Creation, Expression } from '../../../syntax/outline.ts';
import { type Edit, insert } from '../../../text/edit.ts';
import { indentAt } from '../../../text/indentation.ts';
import { splitMethod, valuesOf } from '../model/matchers.ts';
import { isConvertible } from '../model/obstacles.ts';
import { applicationSources } from './web-stack.ts';

const PATTERN_MATCHER = 'PathPatternParserServerWebExchangeMatcher';

/**
 * A reactive security pattern used to match its path with a trailing slash too, and no longer does. These edits name
 * both forms. There are none to be had when a pattern cannot be read, or is in a place that takes only one.
 */
export function coverTrailingSlashes(project: Project, module: Module): Edit[] | undefined {
  const sources = applicationSources(
    project,
    module,
    'org.springframework.security.config.web.server',
    'ServerWebExchangeMatcher',
  );
  const edits = sources.flatMap((source) => {
    const { calls, creations } = source.outline;
    const found = [
      ...calls.filter(({ name }) => name === 'pathMatchers').map((call) => extendList(source, call)),
      ...calls
        .filter(({ name, receiver }) => name === 'authorize' && receiver === undefined)
        .map((call) => repeatRule(source, call)),
      ...creations
        .filter(({ type }) => type.name.endsWith(PATTERN_MATCHER))
        .map((creation) => leaveSingle(source, creation)),
    ];
    return isConvertible(project, source) ? found : found.map((it) => (it?.length === 0 ? it : undefined));
  });
  return edits.includes(undefined) ? undefined : edits.flatMap((edit) => edit ?? []);
}

function extendList(source: SourceFile, call: Call): Edit[] | undefined {
  const { patterns } = splitMethod(source, call.arguments);
  const values = patterns.map((pattern) => valuesOf(source, pattern));
  const known = values.flatMap((value) => value ?? []);
  const edits = patterns.flatMap((pattern, index) => {
    const missing = values[index]?.filter((value) => lacksSlash(value) && !known.includes(`${value}/`));
    if (missing?.length === 0) return [];
    return [
      source.constantOf(pattern) === undefined ? undefined : insert(source, pattern.end, `, ${withSlash(pattern)}`),
    ];
  });
  return edits.every((edit) => edit !== undefined) ? edits : undefined;
}

// `authorize("/a", access)` of the Kotlin DSL.
function repeatRule(source: SourceFile, call: Call): Edit[] | undefined {
  const [pattern] = call.arguments;
  const isPattern = pattern?.kind === 'concatenation' || (pattern && source.typeOf(pattern)?.name.endsWith('String'));
  if (pattern === undefined || !isPattern) return [];
  const value = source.constantOf(pattern);
  if (value === undefined) return undefined;
  const twin =
    source.text.slice(call.start, pattern.start) + withSlash(pattern) + source.text.slice(pattern.end, call.end);
  return lacksSlash(value) && !source.text.includes(twin)
    ? [insert(source, call.end, `\n${indentAt(source.text, call.start)}${twin}`)]
    : [];
}

function leaveSingle(source: SourceFile, { arguments: [pattern] }: Creation): Edit[] | undefined {
  return lacksSlash((pattern && source.constantOf(pattern)) ?? '?') ? undefined : [];
}

function lacksSlash(pattern: string): boolean {
  return !/(?:\/|\/\*\*|\/\{\*\w+\})$/.test(pattern);
}

function withSlash({ kind, text }: Expression): string {
  return kind === 'string' && !text.startsWith('"""') ? `${text.slice(0, -1)}/"` : `${text} + "/"`;
}
