import type { Rule } from '../../../engine/rule.ts';
import type { Project } from '../../../project/project.ts';
import type { Expression } from '../../../syntax/outline.ts';
import { type Edit, insert, replace } from '../../../text/edit.ts';
import { spanOf } from '../../../text/text-file.ts';
import { Writer } from '../code/writer.ts';
import { useSupport } from '../defaults/support-class.ts';
import { antMatchers, regexMatchers, type SupportMember } from '../defaults/support-members.ts';
import { type Step, stepsOf } from '../model/chains.ts';
import { SCOPE } from '../model/grammar.ts';
import { allValuesOf, isPlainPattern, isSinglePattern, type Selection, selectionOf } from '../model/matchers.ts';
import { convertibleSources } from '../model/obstacles.ts';
import { SERVLET_GUIDE } from '../names.ts';
import { stringMatchingIn } from '../trailing-slash/string-matching.ts';

const ANT = 'org.springframework.security.web.util.matcher.AntPathRequestMatcher';
const REGEX = 'org.springframework.security.web.util.matcher.RegexRequestMatcher';
const PATH_PATTERN = 'org.springframework.security.web.servlet.util.matcher.PathPatternRequestMatcher';

export const requestMatchers: Rule = {
  id: 'security/request-matchers',
  reason:
    '`antMatchers`, `mvcMatchers`, `regexMatchers` and their relatives are gone; each pattern keeps what it matched.',
  guide: `${SERVLET_GUIDE}/config.html`,
  apply(project, plan) {
    for (const source of convertibleSources(project)) {
      const writer = new Writer(source, plan);
      for (const step of stepsOf(source)) plan.edit(...convert(project, writer, step));
    }
  },
};

function convert(project: Project, writer: Writer, step: Step): Edit[] {
  if (step.opens?.id === SCOPE) return [replace(step.nameSpan, 'securityMatchers')];
  if (step.on.id === 'http' && step.name === 'requestMatcher') return [replace(step.nameSpan, 'securityMatcher')];
  const selection = selectionOf(step);
  if (selection === undefined) return [];
  const name =
    step.on.id === 'http'
      ? 'securityMatcher'
      : step.name.startsWith('ignoring')
        ? 'ignoringRequestMatchers'
        : 'requestMatchers';
  const next = step.chain.steps[step.index + 1];
  const edits =
    next?.name === 'servletPath'
      ? underServletPath(writer, step, selection, next)
      : convertPatterns(project, writer, step, selection);
  return [replace(step.nameSpan, name), ...edits];
}

function convertPatterns(project: Project, writer: Writer, step: Step, selection: Selection): Edit[] {
  const { source, plan } = writer;
  const { syntax, method, patterns } = selection;
  if (syntax === 'regex')
    return wrapPatterns(project, writer, step, selection, regexMatchers, () =>
      plan.importStatic(source, REGEX, 'regexMatcher'),
    );

  const everything = patterns.filter((pattern) => pattern.kind === 'string' && pattern.value === '**');
  const values = allValuesOf(
    source,
    patterns.filter((pattern) => !everything.includes(pattern)),
  );
  const arePlain = values?.every(isPlainPattern) ?? false;
  const asStrings = [
    ...everything.map((pattern) => replace(pattern, '"/**"')),
    ...(method === undefined ? dropMethod(step, selection) : []),
    ...(patterns.length === 0 && method !== undefined ? [insert(source, method.end, ', "/**"')] : []),
  ];
  if (syntax === 'mvc') return values?.some((value) => /\*\*./.test(value)) ? withAntPatterns() : asStrings;

  const matching = stringMatchingIn(project, source);
  const areSubtrees = values?.every((value) => value.endsWith('/**')) ?? false;
  const isScope = step.on.id === 'http' || step.on.id === SCOPE;
  if (arePlain && (patterns.length === 0 || matching === 'exact' || (matching === 'mvc' && areSubtrees && !isScope)))
    return asStrings;
  if (!arePlain || everything.length > 0) return withAntPatterns();
  return wrapPatterns(
    project,
    writer,
    step,
    selection,
    antMatchers,
    () => `${writer.type(PATH_PATTERN)}.withDefaults().matcher`,
  );

  function withAntPatterns(): Edit[] {
    return wrapPatterns(project, writer, step, selection, antMatchers, () =>
      plan.importStatic(source, ANT, 'antMatcher'),
    );
  }
}

/** Makes a matcher of each pattern, or hands them all to a support method where one may be an array. */
function wrapPatterns(
  project: Project,
  writer: Writer,
  step: Step,
  selection: Selection,
  support: SupportMember,
  factory: () => string,
): Edit[] {
  const { method, patterns } = selection;
  const [first, last] = [step.arguments[0], step.arguments.at(-1)];
  const isSingle = step.on.id === 'http';
  if (first === undefined || last === undefined) return [];
  if (isSingle || patterns.every((pattern) => isSinglePattern(writer.source, pattern))) {
    const prefix = `${factory()}(${method === undefined ? '' : `${method.text}, `}`;
    return [
      ...dropMethod(step, selection),
      ...patterns.map((pattern) => replace(pattern, `${prefix}${pattern.text})`)),
    ];
  }
  const opening = `${writer.isKotlin ? '*' : ''}${useSupport(project, writer, support)}(`;
  const methodArgument = patterns.length === step.arguments.length ? 'null, ' : '';
  return [insert(writer.source, startOf(first), opening + methodArgument), insert(writer.source, last.end, ')')];
}

// An MVC pattern also matched its path with a trailing slash.
function underServletPath(writer: Writer, step: Step, { method, patterns }: Selection, servletPath: Step): Edit[] {
  const builder = `${writer.type(PATH_PATTERN)}.withDefaults().basePath(${servletPath.arguments[0]?.text})`;
  const matchers = patterns.flatMap((pattern) => {
    const value = writer.source.constantOf(pattern) ?? '';
    const forms = /(?:\/|\*\*)$/.test(value) ? [pattern.text] : [pattern.text, `${pattern.text} + "/"`];
    return forms.map((form) => `${builder}.matcher(${method === undefined ? '' : `${method.text}, `}${form})`);
  });
  return [replace(spanOf(writer.source, step.nameSpan.end, servletPath.element.end), `(${matchers.join(', ')})`)];
}

function dropMethod({ arguments: [first], chain }: Step, { patterns: [pattern] }: Selection): Edit[] {
  if (first === undefined || pattern === undefined || first === pattern) return [];
  return [replace(spanOf(chain.source, first.start, startOf(pattern)), '')];
}

// With Kotlin's spread operator.
function startOf(argument: Expression): number {
  return argument.path.endsWith('.kt') ? (argument.node.ancestor('value_argument') ?? argument).start : argument.start;
}
