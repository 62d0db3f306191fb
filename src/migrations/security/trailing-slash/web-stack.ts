import { classpathConfigurationOf } from '../../../project/config/configuration.ts';
import { matchesCoordinate } from '../../../project/coordinates.ts';
import type { Module } from '../../../project/module.ts';
import type { Project } from '../../../project/project.ts';
import type { SourceFile } from '../../../project/source-file.ts';
import type { TypeDeclaration } from '../../../syntax/outline.ts';
import { Application } from '../../shared/application.ts';

export type WebStack = 'servlet' | 'reactive';

const STARTER = 'org.springframework.boot:spring-boot-starter-';
const SERVLET = [
  ...['web', 'data-rest', 'hateoas', 'web-services', 'websocket'].map((name) => STARTER + name),
  'org.springframework:spring-webmvc',
];
const REACTIVE = [
  `${STARTER}webflux`,
  'org.springframework:spring-webflux',
  'org.springframework.cloud:spring-cloud-starter-gateway',
];

/** Which of Spring's web frameworks serves an application, if any does. */
export function webStackOf(project: Project, module: Module): WebStack | undefined {
  const declared = classpathConfigurationOf(project, module)
    .main.base('spring.main.web-application-type')
    ?.value.toLowerCase();
  if (declared === 'none') return undefined;
  const has = (patterns: readonly string[]): boolean =>
    project.classpathOf(module).some((it) => it.scope !== 'test' && matchesCoordinate(it, ...patterns));
  if (has(REACTIVE) && (declared === 'reactive' || !has(SERVLET))) return 'reactive';
  if (has(SERVLET)) return 'servlet';
  // A starter from outside the repository may bring it.
  const sources = applicationSources(project, module, 'org.springframework.web.');
  if (
    sources.some((source) =>
      source.importsFrom('org.springframework.web.reactive', 'org.springframework.web.server.ServerWebExchange'),
    )
  )
    return undefined;
  return sources.some((source) => source.mentions('@RestController', '@Controller')) ? 'servlet' : undefined;
}

/** The main sources on an application's classpath that mention one of these words. */
export function applicationSources(project: Project, module: Module, ...words: string[]): SourceFile[] {
  return new Application(project, module).sourcesMentioning(...words).filter(({ isTest }) => !isTest);
}

/** Whether the application has made its own choice about trailing slashes. */
export function decidesOnSlashes(project: Project, module: Module): boolean {
  return applicationSources(project, module, 'TrailingSlashMatch', 'MatchOptionalTrailingSeparator').some(
    ({ outline }) =>
      [...outline.calls, ...outline.names].some(({ name }) =>
        /(?:UseTrailingSlashMatch|MatchOptionalTrailingSeparator)$/.test(name),
      ),
  );
}

/** A class that configures Spring MVC or WebFlux by inheritance, and so ignores every configurer bean. */
export function configurationSupportOf(project: Project, module: Module): TypeDeclaration | undefined {
  return applicationSources(project, module, 'WebMvcConfigurationSupport', 'WebFluxConfigurationSupport')
    .flatMap(({ outline }) => outline.types)
    .find(
      ({ superclass, annotations }) =>
        /^Web(?:Mvc|Flux)ConfigurationSupport$/.test(superclass?.name ?? '') && annotations.length > 0,
    );
}
