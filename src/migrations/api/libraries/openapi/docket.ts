import type { Plan } from '../../../../engine/rule.ts';
import type { SourceFile } from '../../../../project/source-file.ts';
import type { Call, Creation, Expression } from '../../../../syntax/outline.ts';
import { codeList } from '../../../../text/code-list.ts';
import { type Edit, remove, replace } from '../../../../text/edit.ts';
import { indentAt, indentUnit } from '../../../../text/indentation.ts';
import { contains, spanOf } from '../../../../text/text-file.ts';
import { chainFrom } from '../../../shared/value-uses.ts';
import { MODELS } from './api-info.ts';
import { type Setting, settingOf } from './docket-settings.ts';
import { construct, lambdaCall } from './spelling.ts';

const DOCKET = 'springfox.documentation.spring.web.plugins.Docket';
const GROUP = 'org.springdoc.core.models.GroupedOpenApi';

/** Every chain of calls on a `Docket`, from its creation or from a variable that holds it. */
export function docketChains(source: SourceFile): { start: Expression; calls: Call[] }[] {
  if (!source.mentions('Docket')) return [];
  const creations = source.outline.creations.filter(({ type }) => source.refersTo(type, DOCKET));
  const holdsDocket = (name: Expression): boolean => {
    const variable = source.variableOf(name);
    return (
      variable !== undefined &&
      (source.hasType(name, DOCKET) || creations.some((creation) => variable.initializer?.start === creation.start))
    );
  };
  const starts = [...creations, ...source.outline.names.filter(holdsDocket)];
  return starts
    .map((start) => ({ start, calls: chainFrom(source, start) }))
    .filter(({ start, calls }) => start.kind === 'creation' || calls.length > 0);
}

/** A `Docket` that describes the whole application becomes an `OpenAPI`; one that selects endpoints, a `GroupedOpenApi`. */
export function convertDockets(source: SourceFile, plan: Plan): void {
  const chains = docketChains(source).map(({ start, calls }) => ({
    start,
    calls,
    settings: calls.map((call) => settingOf(source, call)),
  }));
  const isGrouped = chains.some(
    ({ calls, settings }) => groupNameOf(calls) !== undefined || settings.some((setting) => setting?.selection),
  );
  const edits: Edit[] = [];
  for (const { start, calls, settings } of chains) {
    const whole = calls.at(-1) ?? start;
    const isLost = (setting: Setting | undefined): boolean =>
      setting === undefined || (start.kind !== 'creation' && setting.selection !== undefined);
    reportLost(
      plan,
      calls.filter((_, index) => isLost(settings[index])),
    );
    const indent = indentAt(source.text, start.start) + indentUnit(source.text).repeat(2);
    const document = settings.flatMap((setting) => setting?.document ?? []);
    const lines = (links: readonly string[], base: string): string =>
      links.map((link) => (links.length > 1 || link.length > 60 ? `\n${base}${link}` : link)).join('');
    const customizer = lines(document, indent + indentUnit(source.text).repeat(start.kind === 'creation' ? 2 : 0));
    if (start.kind === 'creation') {
      const text = isGrouped
        ? `${GROUP}.builder()${lines(groupLinks(source, start, calls, settings, customizer), indent)}`
        : construct(source, `${MODELS}.OpenAPI`) + lines(document, indent);
      edits.push(replace(whole, text));
    } else if (document.length === 0) edits.push(withoutEffect(source, whole, start));
    else
      edits.push(
        replace(
          whole,
          isGrouped
            ? `${start.text}.getOpenApiCustomizers()${lambdaCall(source, 'add', 'openApi', `openApi${customizer}`)}`
            : start.text + lines(document, indent),
        ),
      );
  }
  const uses = source.usesOf(DOCKET).filter((use) => !edits.some((edit) => contains(edit, use)));
  plan.edit(...edits, ...uses.map((use) => replace(use, isGrouped ? GROUP : `${MODELS}.OpenAPI`)));
}

function groupLinks(
  source: SourceFile,
  creation: Creation,
  calls: readonly Call[],
  settings: readonly (Setting | undefined)[],
  customizer: string,
): string[] {
  const selection = settings.flatMap((setting) => setting?.selection ?? []);
  const isOnlyDocket = source.outline.creations.every(
    ({ type }) => type === creation.type || !source.refersTo(type, DOCKET),
  );
  return [
    `.group(${groupNameOf(calls) ?? `"${isOnlyDocket ? 'default' : source.enclosingMethod(creation)?.name}"`})`,
    ...(selection.length > 0 ? selection : ['.pathsToMatch("/**")']),
    ...(customizer === '' ? [] : [lambdaCall(source, 'addOpenApiCustomizer', 'openApi', `openApi${customizer}`)]),
    '.build()',
  ];
}

function groupNameOf(calls: readonly Call[]): string | undefined {
  return calls.find(({ name }) => name === 'groupName')?.arguments[0]?.text;
}

function withoutEffect(source: SourceFile, chain: Expression, variable: Expression): Edit {
  const parent = chain.node.parent;
  const statement = parent?.type === 'expression_statement' ? parent : chain.node;
  if (statement.parent?.type === 'block') return remove(source, statement);
  return statement === parent
    ? replace(statement, '{}')
    : replace(spanOf(source, chain.start, chain.end), variable.text);
}

function reportLost(plan: Plan, calls: readonly Call[]): void {
  const [first] = calls;
  if (first === undefined) return;
  const names = codeList(calls.map(({ name }) => name));
  plan.report({
    severity: 'review',
    at: first.nameSpan,
    message: `The \`Docket\` also set ${names}, which could not be carried over to springdoc. Only the API description is affected.`,
    fix: 'If the description needs it, set it on the `OpenAPI` object, with an `OperationCustomizer`, or with the `springdoc.*` properties.',
  });
}
