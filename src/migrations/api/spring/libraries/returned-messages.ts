import type { Plan, Rule } from '../../../../engine/rule.ts';
import type { Project } from '../../../../project/project.ts';
import type { SourceFile } from '../../../../project/source-file.ts';
import type { Call, Expression, Variable } from '../../../../syntax/outline.ts';
import { replace } from '../../../../text/edit.ts';
import { contains, spanOf } from '../../../../text/text-file.ts';
import { isMemberOf } from '../../../shared/library-types.ts';
import { overridesOf } from '../../../shared/overrides.ts';
import { renameType } from '../../../shared/rename-type.ts';
import { usesOfVariable } from '../../../shared/value-uses.ts';

const TEMPLATE = 'org.springframework.amqp.rabbit.core.RabbitTemplate';
const OLD_CALLBACK = `${TEMPLATE}.ReturnCallback`;
const GETTERS = ['getMessage', 'getReplyCode', 'getReplyText', 'getExchange', 'getRoutingKey'];

export const returnedMessages: Rule = {
  id: 'api/returned-messages',
  reason: "RabbitTemplate's callback for returned messages takes one `ReturnedMessage`, where it took five values.",
  guide: 'https://docs.spring.io/spring-amqp/reference/amqp/template.html#template-confirms',
  apply(project, plan) {
    const sources = project.sourcesMentioning('ReturnCallback');
    const setters = sources.flatMap((source) => settersIn(project, source));
    const callbacks = setters.flatMap((setter) => setter.arguments);
    // A method reference would need its target changed, which may have other callers.
    if (sources.length === 0 || callbacks.some(({ kind }) => kind === 'reference')) return;

    plan.edit(...setters.map(({ nameSpan }) => replace(nameSpan, 'setReturnsCallback')));
    for (const method of overridesOf(project, [OLD_CALLBACK], 'returnedMessage', 'Message,?,String,String,String')) {
      takeReturnedMessage(plan, project.sourceOf(method), method.parameters);
    }
    for (const source of sources) {
      for (const lambda of lambdasIn(source, callbacks)) {
        const parameters = source.outline.variables.filter((variable) => contains(lambda, variable));
        takeReturnedMessage(plan, source, parameters.slice(0, GETTERS.length));
      }
      plan.afterwards((current, later) =>
        renameType(later, current.sourceOf(source), OLD_CALLBACK, `${TEMPLATE}.ReturnsCallback`),
      );
    }
  },
};

function settersIn(project: Project, source: SourceFile): Call[] {
  return source.outline.calls.filter(
    (call) => call.name === 'setReturnCallback' && isMemberOf(project, call, TEMPLATE),
  );
}

function lambdasIn(source: SourceFile, callbacks: readonly Expression[]): Expression[] {
  const held = source.outline.variables.filter(({ type }) => type && source.refersTo(type, OLD_CALLBACK));
  return [...callbacks, ...held.flatMap(({ initializer }) => initializer ?? [])].filter(
    (value) => value.path === source.path && value.kind === 'lambda' && value.parameters.length === GETTERS.length,
  );
}

function takeReturnedMessage(plan: Plan, source: SourceFile, parameters: readonly Variable[]): void {
  const [first, last] = [parameters[0], parameters.at(-1)];
  if (first === undefined || last === undefined) return;
  const name = source.outline.variables.some((variable) => variable.name === 'returned')
    ? 'returnedMessage'
    : 'returned';
  const type = first.type && plan.importType(source, 'org.springframework.amqp.core.ReturnedMessage');
  const typed = source.language === 'java' ? `${type} ${name}` : `${name}: ${type}`;
  plan.edit(replace(spanOf(source, first.start, last.end), type === undefined ? name : typed));
  for (const [index, parameter] of parameters.entries()) {
    plan.edit(...usesOfVariable(source, parameter).map((use) => replace(use, `${name}.${GETTERS[index]}()`)));
  }
}
