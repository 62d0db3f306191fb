import type { Plan, Rule } from '../../engine/rule.ts';
import type { ChangedDefault, Evidence } from '../../tables/schemas/property-defaults.ts';
import { table } from '../../tables/table.ts';
import { Application } from '../shared/application.ts';
import { keepDefault } from '../shared/keep-default.ts';

const changedDefaults = table<ChangedDefault[]>('property-defaults');

export const defaults: Rule = {
  id: 'config/defaults',
  reason: 'Spring Boot changed defaults that the application relies on, so the old values are written out.',
  guide: 'https://github.com/spring-projects/spring-boot/wiki#release-notes',
  apply(project, plan) {
    for (const application of Application.all(project)) {
      for (const row of changedDefaults()) {
        if (reliesOn(application, row)) keepDefault(plan, application.module, row);
      }
      keepResponseHeaderSize(plan, application);
    }
  },
};

function reliesOn(application: Application, { since, when, unlessSet = [] }: ChangedDefault): boolean {
  const isIrrelevant = application.configuration.main.find(...unlessSet).length > 0;
  return application.predates(since) && !isIrrelevant && when.some((evidence) => shows(application, evidence));
}

function shows(application: Application, { dependencies, code, settings, resource }: Evidence): boolean {
  const isSet = ([key, value]: [string, string]): boolean =>
    application.configuration.main.under(key).some((entry) => new RegExp(value).test(entry.value.trim()));
  const hasResource = ({ path, text }: NonNullable<Evidence['resource']>): boolean =>
    application.resources(new RegExp(path)).some((file) => new RegExp(text, 'i').test(file.text));
  return (
    (dependencies === undefined || application.dependsOn(...dependencies)) &&
    (settings === undefined || Object.entries(settings).some(isSet)) &&
    (code === undefined || application.sourcesMentioning(...code).length > 0) &&
    (resource === undefined || hasResource(resource))
  );
}

// On Tomcat and Jetty, the one old key limited responses as well as requests.
function keepResponseHeaderSize(plan: Plan, application: Application): void {
  const requestSize = application.configuration.base('server.max-http-request-header-size');
  const starter = (name: string): boolean =>
    application.dependsOn(`org.springframework.boot:spring-boot-starter-${name}`);
  if (requestSize === undefined || !starter('web') || starter('undertow')) return;
  keepDefault(plan, application.module, {
    key: `server.${starter('jetty') ? 'jetty' : 'tomcat'}.max-http-response-header-size`,
    value: requestSize.value.trim(),
    comment: 'Response headers keep the limit that they shared with request headers before Boot 3',
    adopt: 'Delete the key if no response has more than 8KB of headers.',
  });
}
