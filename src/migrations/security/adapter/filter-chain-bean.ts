import type { Plan } from '../../../engine/rule.ts';
import type { Project } from '../../../project/project.ts';
import { findWithin } from '../../../syntax/elements.ts';
import type { Method, TypeDeclaration } from '../../../syntax/outline.ts';
import type { SyntaxNode } from '../../../syntax/syntax-node.ts';
import { type Edit, remove, replace } from '../../../text/edit.ts';
import { addMembers } from '../code/members.ts';
import { appendTo, prependTo, statementsOf } from '../code/statements.ts';
import { Writer } from '../code/writer.ts';
import { type AdapterFamily, configureMethods, lineageIn } from '../model/adapters.ts';
import { BEAN, FILTER_CHAIN, HTTP_SECURITY, ORDER } from '../names.ts';
import type { AdapterAuthentication } from './authentication.ts';
import type { BeanNames } from './bean-names.ts';
import { addThrows, asBeanMethod, dropNullability, dropOverride, openIfNeeded } from './signatures.ts';

/** The order that every adapter had unless it named another. */
const ADAPTER_ORDER = 100;

/** What the adapter's own `configure(http)` did. */
export function defaultStatements(writer: Writer, http: string): string[] {
  return ['authorizeRequests().anyRequest().authenticated()', 'formLogin()', 'httpBasic()'].map((calls) =>
    writer.statement(`${http}.${calls}`),
  );
}

/**
 * Gives each adapter of a family its `SecurityFilterChain` bean. A lone `configure(http)` becomes that bean;
 * one that takes part in inheritance stays, and a new bean method calls it.
 */
export function writeFilterChains(
  project: Project,
  plan: Plan,
  family: AdapterFamily,
  authentication: AdapterAuthentication,
  names: BeanNames,
): void {
  const methods = configureMethods(project, family.members, 'http');
  const lone = methods.find(
    (method) => family.members.length === 1 && family.adapters.length === 1 && canBecomeBean(method),
  );
  for (const method of methods) {
    plan.edit(...dropNullability(project.sourceOf(method), method));
    if (method !== lone) plan.edit(...dropOverride(project, family, method));
  }
  for (const adapter of family.adapters) {
    const writer = new Writer(project.sourceOf(adapter), plan);
    const lineage = lineageIn(project, family, adapter);
    const name = names.nameFor(adapter, 'SecurityFilterChain');
    const annotations = [`@${writer.type(BEAN)}`, ...takeOrder(project, writer, lineage, names.hasRivals(adapter))];
    const http = lone?.parameters[0]?.name ?? 'http';
    const prelude = authentication.prelude(writer, adapter, http);
    if (lone?.body !== undefined) {
      plan.edit(
        ...asBeanMethod(writer, lone, annotations, name, writer.type(FILTER_CHAIN)),
        ...addThrows(writer.source, lone),
      );
      plan.edit(...completeBody(writer, lone.body, prelude, writer.statement(`return ${http}.build()`)));
      continue;
    }
    const isConfigured = configureMethods(project, lineage, 'http').length > 0;
    const body = [
      ...prelude,
      ...(isConfigured ? [writer.statement('configure(http)')] : defaultStatements(writer, 'http')),
    ];
    plan.edit(...addMembers(writer.source, adapter, [newBeanMethod(writer, adapter, annotations, name, body)], 'last'));
  }
}

function canBecomeBean({ body }: Method): boolean {
  return body?.type === 'block' && !/^(?:throw|while)/.test(statementsOf(body).at(-1)?.type ?? '');
}

function completeBody(writer: Writer, body: SyntaxNode, prelude: readonly string[], exit: string): Edit[] {
  const { source } = writer;
  const last = statementsOf(body).at(-1);
  if (last === undefined) return [appendTo(source, body, [...prelude, exit].join('\n'))];
  const returns = findWithin(body, writer.isKotlin ? 'return_expression' : 'return_statement', [
    'lambda_expression',
    'class_body',
  ]);
  return [
    ...(prelude.length > 0 ? [prependTo(source, body, `${prelude.join('\n')}\n`)] : []),
    ...returns.filter(({ text }) => !text.includes('@')).map((statement) => replace(statement, exit)),
    ...(returns.includes(last) ? [] : [appendTo(source, body, exit)]),
  ];
}

function newBeanMethod(
  writer: Writer,
  owner: TypeDeclaration,
  annotations: readonly string[],
  name: string,
  body: readonly string[],
): string {
  const head = writer.isKotlin
    ? `${openIfNeeded(writer.source, { owner })}fun ${name}(http: {{${HTTP_SECURITY}}}): {{${FILTER_CHAIN}}} {`
    : `public {{${FILTER_CHAIN}}} ${name}({{${HTTP_SECURITY}}} http) throws Exception {`;
  const statements = [...body, writer.statement('return http.build()')].map((line) => `\t${line}`);
  return [...annotations, writer.fill(head), ...statements, '}'].join('\n');
}

/** The order of a class does not reach its beans, so it moves to the method. */
function takeOrder(
  project: Project,
  writer: Writer,
  lineage: readonly TypeDeclaration[],
  hasRivals: boolean,
): string[] {
  const holder = lineage.find((type) => project.sourceOf(type).annotationOn(type, ORDER));
  const order = holder && project.sourceOf(holder).annotationOn(holder, ORDER);
  if (holder === undefined || order === undefined) return hasRivals ? [`@${writer.type(ORDER)}(${ADAPTER_ORDER})`] : [];
  if (holder === lineage[0] && holder.supertypes.length === 1) writer.plan.edit(remove(writer.source, order));
  return [`@${writer.type(ORDER)}${order.text.slice(order.type.end - order.start)}`];
}
