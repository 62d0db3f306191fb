import type { Language } from '../../../syntax/outline.ts';
import type { NewClass } from '../../shared/new-source.ts';
import { BEAN, CONFIGURATION, PATH_PATTERN_MATCHER } from '../names.ts';

export const CLASS_NAME = 'TrailingSlashConfiguration';

export const CONFIGURERS = {
  servlet: {
    type: 'org.springframework.web.servlet.config.annotation.WebMvcConfigurer',
    method: 'configurePathMatch',
    parameter: 'org.springframework.web.servlet.config.annotation.PathMatchConfigurer',
  },
  reactive: {
    type: 'org.springframework.web.reactive.config.WebFluxConfigurer',
    method: 'configurePathMatching',
    parameter: 'org.springframework.web.reactive.config.PathMatchConfigurer',
  },
};

/** What the class does beyond annotated controllers. */
export interface Parts {
  /** View controllers and functional routes. */
  readonly routes: boolean;
  readonly actuator: boolean;
  /** Keeps the patterns of Spring Security from following suit. */
  readonly exactMatchers: boolean;
}

const MATCHER = `{{${PATH_PATTERN_MATCHER}}}`;
const PARSER = '{{org.springframework.web.util.pattern.PathPatternParser}}';
const PROCESSOR = '{{org.springframework.beans.factory.config.BeanPostProcessor}}';
const ENDPOINTS = '{{org.springframework.boot.actuate.endpoint.web.servlet.WebMvcEndpointHandlerMapping}}';
const FILTER = '{{org.springframework.web.filter.reactive.UrlHandlerFilter}}';

const EXACT_MATCHERS = {
  comment: '// Security patterns match a path as written: "/a" does not cover "/a/".',
  java: `@{{${BEAN}}}\n${MATCHER}.Builder requestMatcherBuilder() {\n\treturn ${MATCHER}.withDefaults();\n}`,
  kotlin: `@{{${BEAN}}}\nfun requestMatcherBuilder(): ${MATCHER}.Builder = ${MATCHER}.withDefaults()`,
};

const ACTUATOR = {
  comment: '// Actuator has a handler mapping of its own.',
  java: `@{{${BEAN}}}
static ${PROCESSOR} actuatorTrailingSlash() {
\treturn new ${PROCESSOR}() {
\t\t@Override
\t\tpublic Object postProcessBeforeInitialization(Object bean, String name) {
\t\t\tif (bean instanceof ${ENDPOINTS} mapping) {
\t\t\t\tmapping.getPatternParser().setMatchOptionalTrailingSeparator(true);
\t\t\t}
\t\t\treturn bean;
\t\t}
\t};
}`,
  kotlin: `companion object {
\t@{{${BEAN}}}
\t@JvmStatic
\tfun actuatorTrailingSlash(): ${PROCESSOR} = object : ${PROCESSOR} {
\t\toverride fun postProcessBeforeInitialization(bean: Any, name: String): Any {
\t\t\t(bean as? ${ENDPOINTS})?.patternParser?.isMatchOptionalTrailingSeparator = true
\t\t\treturn bean
\t\t}
\t}
}`,
};

const STRIPPING_FILTER = {
  comment: '// It runs before Spring Security, whose rules then see the path without the slash.',
  java: `@{{${BEAN}}}
@{{org.springframework.core.annotation.Order}}({{org.springframework.core.Ordered}}.HIGHEST_PRECEDENCE)
${FILTER} trailingSlashFilter() {
\treturn ${FILTER}.trailingSlashHandler("/**").mutateRequest().build();
}`,
  kotlin: `@{{${BEAN}}}
@{{org.springframework.core.annotation.Order}}({{org.springframework.core.Ordered}}.HIGHEST_PRECEDENCE)
fun trailingSlashFilter(): ${FILTER} = ${FILTER}.trailingSlashHandler("/**").mutateRequest().build()`,
};

/** Has the handler mappings accept a trailing slash. */
export function matchingClass(language: Language, stack: keyof typeof CONFIGURERS, parts: Parts): NewClass {
  const extras = [...(parts.exactMatchers ? [EXACT_MATCHERS] : []), ...(parts.actuator ? [ACTUATOR] : [])];
  const members = [
    matchingMethod(language, stack, parts.routes),
    ...extras.map((extra) => `${extra.comment}\n${extra[language]}`),
  ];
  const suppress = language === 'java' ? '@SuppressWarnings("deprecation")' : '@Suppress("DEPRECATION")';
  return classOf(
    language,
    members,
    `${language === 'java' ? 'implements' : ':'} {{${CONFIGURERS[stack].type}}}`,
    suppress,
  );
}

/** Takes the slash off each request instead. */
export function strippingClass(language: Language): NewClass {
  return classOf(language, [`${STRIPPING_FILTER.comment}\n${STRIPPING_FILTER[language]}`]);
}

export function matchingMethod(language: Language, stack: keyof typeof CONFIGURERS, routes = false): string {
  const { method, parameter } = CONFIGURERS[stack];
  const isJava = language === 'java';
  const statements = routes
    ? [
        isJava ? `${PARSER} parser = new ${PARSER}()` : `val parser = ${PARSER}()`,
        isJava ? 'parser.setMatchOptionalTrailingSeparator(true)' : 'parser.isMatchOptionalTrailingSeparator = true',
        'configurer.setPatternParser(parser)',
      ]
    : ['configurer.setUseTrailingSlashMatch(true)'];
  const head = isJava
    ? `@Override\npublic void ${method}({{${parameter}}} configurer) {`
    : `override fun ${method}(configurer: {{${parameter}}}) {`;
  return [head, ...statements.map((statement) => `\t${statement}${isJava ? ';' : ''}`), '}'].join('\n');
}

function classOf(language: Language, members: readonly string[], supertype?: string, suppress?: string): NewClass {
  const annotations = [`@{{${CONFIGURATION}}}(proxyBeanMethods = false)`, ...(suppress ? [suppress] : [])];
  const head = [language === 'java' ? 'public class' : 'class', CLASS_NAME, ...(supertype ? [supertype] : [])].join(
    ' ',
  );
  return {
    name: CLASS_NAME,
    comment: 'Answers a path with a trailing slash too, as Spring Boot 2 did.',
    declaration: [...annotations, head].join('\n'),
    members,
  };
}
