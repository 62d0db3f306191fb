import type { Plan, Rule } from '../../../../engine/rule.ts';
import type { Project } from '../../../../project/project.ts';
import type { SourceFile } from '../../../../project/source-file.ts';
import type { Expression, TypeUse } from '../../../../syntax/outline.ts';
import type { SyntaxNode } from '../../../../syntax/syntax-node.ts';
import { insert, replace } from '../../../../text/edit.ts';
import { receiverTypesOf } from '../../../shared/library-types.ts';
import { GUIDES } from '../guides.ts';

const HTTP_METHOD = 'org.springframework.http.HttpMethod';
const METHOD_NAME = /^(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS|TRACE)$/;

export const httpMethod: Rule = {
  id: 'api/http-method',
  reason: '`HttpMethod` is a class now, so it cannot be switched over or kept in an enum collection.',
  guide: GUIDES.framework6,
  apply(project, plan) {
    const switching = project.sourcesMentioning('case GET', 'case POST', 'case PUT', 'case DELETE');
    for (const source of switching.filter(({ language }) => language === 'java')) {
      for (const statement of source.outline.root.descendants('switch_expression'))
        switchOverName(project, plan, statement);
    }
    for (const source of project.sourcesMentioning('EnumSet', 'EnumMap', '@Enumerated')) {
      if (source.mentions('HttpMethod')) reportEnumUses(plan, source);
    }
  },
};

function switchOverName(project: Project, plan: Plan, statement: SyntaxNode): void {
  const source = project.sourceOf(statement);
  const condition = statement.field('condition');
  const subject = condition && source.outline.expressionOf(condition);
  const labels = (statement.field('body')?.parts ?? []).flatMap((group) =>
    group.childrenOf('switch_label').flatMap(({ parts }) => parts),
  );
  if (subject === undefined || labels.length === 0 || !labels.every(({ text }) => METHOD_NAME.test(text))) return;
  const isOfRequest =
    subject.kind === 'call' &&
    /^(getMethod|method)$/.test(subject.name) &&
    receiverTypesOf(project, subject).some((type) => type.startsWith('org.springframework.'));
  const isLookedUp = subject.kind === 'call' && subject.name === 'valueOf' && isHttpMethod(source, subject.receiver);
  if (!isOfRequest && !source.hasType(subject, HTTP_METHOD) && !isLookedUp) return;

  plan.edit(insert(source, subject.end, '.name()'), ...labels.map((label) => replace(label, `"${label.text}"`)));
  const givesValue = /^(return_statement|variable_declarator|assignment_expression|argument_list)$/.test(
    statement.parent?.type ?? '',
  );
  if (givesValue && !/\bdefault\s*(->|:)/.test(statement.text)) {
    const message = 'This `switch` gives a value, and can no longer list every `HttpMethod`.';
    plan.report({ severity: 'blocker', at: statement, message, fix: 'Add a `default` branch.' });
  }
}

function isHttpMethod(source: SourceFile, name: Expression | undefined): boolean {
  return name !== undefined && source.refersTo(name, HTTP_METHOD);
}

function reportEnumUses(plan: Plan, source: SourceFile): void {
  const { typeUses, calls, variables } = source.outline;
  const isMethod = (type: TypeUse | undefined): boolean => type !== undefined && source.refersTo(type, HTTP_METHOD);
  const declared = typeUses.filter(
    ({ name, typeArguments }) => /^Enum(Set|Map)$/.test(name) && isMethod(typeArguments[0]),
  );
  const made = calls.filter(
    ({ receiver, arguments: [first] }) =>
      receiver?.text === 'EnumSet' &&
      (first?.kind === 'class' ? isMethod(first.type) : first?.kind === 'name' && isHttpMethod(source, first.receiver)),
  );
  const stored = variables.filter(
    ({ type, annotations }) => isMethod(type) && annotations.some((it) => it.type.name === 'Enumerated'),
  );

  const replaceable =
    declared.length > 0 ? [] : made.filter(({ name }) => name === 'of' && !source.mentions('.add(', '.remove('));
  for (const { receiver } of replaceable)
    if (receiver) plan.edit(replace(receiver, plan.importType(source, 'java.util.Set')));
  const [first] = [...declared, ...made.filter((call) => !replaceable.includes(call)), ...stored];
  if (first === undefined) return;
  plan.report({
    severity: 'blocker',
    at: first,
    message: '`HttpMethod` is no longer an enum, and this code needs one.',
    fix: 'Use a plain `Set` or `Map`, store the name, or use the enum `RequestMethod`.',
  });
}
