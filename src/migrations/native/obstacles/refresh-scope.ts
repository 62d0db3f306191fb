import type { Rule } from '../../../engine/rule.ts';
import { type Configuration, classpathConfigurationOf } from '../../../project/config/configuration.ts';
import { matchesCoordinate } from '../../../project/coordinates.ts';
import type { Dependency, Module } from '../../../project/module.ts';
import type { Project } from '../../../project/project.ts';
import { ensureProperty } from '../../shared/ensure-property.ts';
import { mainSourcesMentioning, reportObstacle } from './common.ts';

const KEY = 'spring.cloud.refresh.enabled';
const REFRESH_SCOPE = 'org.springframework.cloud.context.config.annotation.RefreshScope';
const REFRESH_API = ['scope.refresh', 'refresh', 'config.annotation'].map(
  (name) => `org.springframework.cloud.context.${name}`,
);
const WITH_CLOUD_CONTEXT = ['*:spring-cloud-starter*', '*:spring-cloud-context', '*:spring-cloud-config-server'];
const WITHOUT_CLOUD_CONTEXT = ['*:spring-cloud-starter-contract*', '*:spring-cloud-starter-function*'];
/** These refresh by themselves, or bring configuration that cannot be read here. */
const REFRESHERS = ['*:spring-cloud-starter*-config', '*:spring-cloud-starter-bus*', '*:spring-cloud-starter-*-all'];

export const refreshScope: Rule = {
  id: 'native/refresh-scope',
  reason: "AOT processing does not support Spring Cloud's refresh scope, which is on by default.",
  guide: 'https://docs.spring.io/spring-cloud-commons/reference/spring-cloud-commons/application-context-services.html',
  apply(project, plan) {
    for (const source of mainSourcesMentioning(project, 'RefreshScope')) {
      for (const annotation of source.annotationsOf(REFRESH_SCOPE)) {
        reportObstacle(plan, annotation, {
          message: 'A bean in the refresh scope does not work after AOT processing.',
          fix: 'Remove `@RefreshScope`, and restart the image when its configuration changes.',
        });
      }
    }
    for (const module of project.modules) {
      const cloud = project.classpathOf(module).find(bringsCloudContext);
      if (cloud === undefined || project.applicationsOf(module).length === 0) continue;
      const configuration = classpathConfigurationOf(project, module).main;
      const setting = configuration.base(KEY);
      if (setting?.value === 'false') continue;
      if (setting === undefined && !mayRefresh(project, module, configuration)) {
        ensureProperty(plan, module, {
          key: KEY,
          value: 'false',
          comment: 'Nothing here refreshes, and a native image cannot',
        });
      } else {
        reportObstacle(plan, setting ?? cloud, {
          message:
            'This application can refresh its configuration while it runs, which AOT processing does not support.',
          fix: `Set \`${KEY}=false\` when building and running the image.`,
        });
      }
    }
  },
};

function bringsCloudContext(dependency: Dependency): boolean {
  const isCloud =
    matchesCoordinate(dependency, ...WITH_CLOUD_CONTEXT) && !matchesCoordinate(dependency, ...WITHOUT_CLOUD_CONTEXT);
  return isCloud && dependency.scope !== 'test';
}

function mayRefresh(project: Project, module: Module, configuration: Configuration): boolean {
  const endpoints = configuration.valuesOf('management.endpoints.web.exposure.include');
  const sources = project.reachableFrom(module).flatMap((each) => project.sourcesOf(each));
  return (
    endpoints.some((name) => name === '*' || name === 'refresh' || name.includes('${')) ||
    project.findDependency(module, ...REFRESHERS) !== undefined ||
    sources.some((source) => source.importsFrom(...REFRESH_API))
  );
}
