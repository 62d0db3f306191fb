import type { Plan } from '../../../../engine/rule.ts';
import { classpathConfigurationOf } from '../../../../project/config/configuration.ts';
import type { Project } from '../../../../project/project.ts';
import type { SourceFile } from '../../../../project/source-file.ts';
import { listedIn } from '../../../../syntax/attribute-values.ts';
import type { Annotation, Expression } from '../../../../syntax/outline.ts';
import type { Span } from '../../../../text/text-file.ts';
import { ensureProperty } from '../../../shared/ensure-property.ts';
import { docketChains } from './docket.ts';

/** Something that switched Springfox off, and the same in terms of a property value where that can be told. */
interface Switch {
  readonly at: Span;
  readonly value: string | undefined;
}

/** springdoc is on unless a property says otherwise, so whatever hid the description before must become that property. */
export function keepAvailability(project: Project, plan: Plan, sources: readonly SourceFile[]): void {
  const inConfiguration = project.modules.flatMap((module) =>
    classpathConfigurationOf(project, module)
      .main.find('springfox.documentation.enabled')
      .map((at) => ({ at, value: `\${${at.key}:true}` })),
  );
  const switches: Switch[] = [...sources.filter(({ isTest }) => !isTest).flatMap(switchesIn), ...inConfiguration];
  const [first] = switches;
  if (first === undefined) return;
  const value = switches.every((other) => other.value === first.value) ? first.value : undefined;
  for (const key of ['springdoc.api-docs.enabled', 'springdoc.swagger-ui.enabled']) {
    ensureProperty(plan, first.at, {
      key,
      value: value ?? 'false',
      comment: 'The API description is served only where Springfox served it.',
    });
  }
  if (value !== undefined) return;
  plan.report({
    severity: 'review',
    at: first.at,
    message:
      'Springfox was on only under this condition, which springdoc does not see. The API description is now off everywhere, so that it is not exposed where it was hidden.',
    fix: 'Set `springdoc.api-docs.enabled` and `springdoc.swagger-ui.enabled` to `true` in the profiles that should serve it.',
  });
}

function switchesIn(source: SourceFile): Switch[] {
  if (!source.mentions('Docket', 'EnableSwagger2', 'EnableOpenApi')) return [];
  const enables = docketChains(source).flatMap(({ calls }) =>
    calls.filter(({ name }) => name === 'enable').flatMap((call) => call.arguments),
  );
  const { types, methods } = source.outline;
  const configuring = [...types, ...methods.filter(({ text }) => text.includes('Docket'))];
  const conditions = configuring.flatMap(({ annotations }) =>
    annotations.filter(({ type }) => /^(?:Profile|ConditionalOn(?:Property|Expression))$/.test(type.name)),
  );
  return [
    ...enables.filter(({ text }) => text !== 'true').map((at) => ({ at, value: placeholderOf(source, at) })),
    ...conditions.map((at) => ({ at, value: propertyConditionOf(source, at) })),
  ];
}

function placeholderOf(source: SourceFile, flag: Expression): string | undefined {
  if (flag.text === 'false') return 'false';
  const injected = source
    .variableOf(flag)
    ?.annotations.find(({ type }) => type.name === 'Value')
    ?.attributes.get('value');
  const placeholder = injected && source.constantOf(injected);
  return placeholder !== undefined && /^\$\{[\w.:-]+\}$/.test(placeholder) ? placeholder : undefined;
}

function propertyConditionOf(source: SourceFile, { type, attributes }: Annotation): string | undefined {
  const texts = (name: string): (string | undefined)[] =>
    listedIn(attributes.get(name)).map((value) => source.constantOf(value));
  const names = [...texts('name'), ...texts('value')];
  const key = [...texts('prefix'), ...names].map((part) => part?.replace(/\.$/, '') ?? '?').join('.');
  const isFlag =
    type.name === 'ConditionalOnProperty' &&
    names.length === 1 &&
    texts('havingValue').every((value) => value === 'true');
  return isFlag && /^[\w.-]+$/.test(key)
    ? `\${${key}:${attributes.get('matchIfMissing')?.text === 'true'}}`
    : undefined;
}
