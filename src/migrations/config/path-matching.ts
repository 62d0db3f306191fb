import type { Rule } from '../../engine/rule.ts';
import type { SourceFile } from '../../project/source-file.ts';
import { listedIn } from '../../syntax/attribute-values.ts';
import type { Expression } from '../../syntax/outline.ts';
import { Application } from '../shared/application.ts';
import { keepDefault } from '../shared/keep-default.ts';

const KEY = 'spring.mvc.pathmatch.matching-strategy';
const MAPPINGS = ['Request', 'Get', 'Post', 'Put', 'Delete', 'Patch'].map(
  (method) => `org.springframework.web.bind.annotation.${method}Mapping`,
);
const REGISTRATIONS = new Set(['addResourceHandler', 'addViewController', 'addRedirectViewController', 'addMapping']);
const MORE_AFTER_DOUBLE_STAR = /\/\*\*\/./;

export const pathMatching: Rule = {
  id: 'config/path-matching',
  reason: "Spring MVC's new path parser rejects a pattern that goes on after `**`.",
  guide:
    'https://github.com/spring-projects/spring-boot/wiki/Spring-Boot-2.6-Release-Notes#pathpattern-based-path-matching-strategy-for-spring-mvc',
  apply(project, plan) {
    for (const application of Application.all(project)) {
      const [pattern] = application.sourcesMentioning('/**/').flatMap(antOnlyPatternsIn);
      if (
        pattern === undefined ||
        application.sourcesMentioning('setPatternParser(null)', 'setPathMatcher(').length > 0
      )
        continue;
      if (application.sourcesMentioning('@EnableWebMvc', 'WebMvcConfigurationSupport').length > 0) {
        plan.report({
          severity: 'blocker',
          at: pattern,
          message: `Spring MVC no longer accepts the pattern ${pattern.text}, and \`${KEY}\` does not apply to an application that configures MVC itself.`,
          fix: 'Call `setPatternParser(null)` in `configurePathMatch`, or end the pattern at `**`.',
        });
      } else if (application.predates('2.6')) {
        keepDefault(plan, application.module, {
          key: KEY,
          value: 'ant-path-matcher',
          comment: 'A mapping goes on after **, which the default parser rejects since Boot 2.6',
          adopt: 'End those patterns at `**`, then delete the key.',
        });
      }
    }
  },
};

function antOnlyPatternsIn(source: SourceFile): Expression[] {
  const mapped = source
    .annotationsOf(...MAPPINGS)
    .flatMap(({ attributes }) => [attributes.get('value'), attributes.get('path')]);
  const registered = source.outline.calls
    .filter(({ name }) => REGISTRATIONS.has(name))
    .flatMap((call) => call.arguments);
  return [...mapped, ...registered]
    .flatMap(listedIn)
    .filter((pattern) => MORE_AFTER_DOUBLE_STAR.test(source.constantOf(pattern) ?? ''));
}
