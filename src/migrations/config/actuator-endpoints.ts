import type { Plan, Rule } from '../../engine/rule.ts';
import type { ConfigEntry } from '../../project/config/config-file.ts';
import { Configuration } from '../../project/config/configuration.ts';
import { replace } from '../../text/edit.ts';
import { spanOf } from '../../text/text-file.ts';
import { Application } from '../shared/application.ts';
import { configFilesOf } from './files.ts';

const WEB_INCLUDE = 'management.endpoints.web.exposure.include';
const EXPOSURE_KEYS = ['web', 'jmx'].flatMap((technology) =>
  ['include', 'exclude'].map((list) => `management.endpoints.${technology}.exposure.${list}`),
);

export const actuatorEndpoints: Rule = {
  id: 'config/actuator-endpoints',
  reason: 'Actuator renamed `httptrace` to `httpexchanges`, and its other endpoints show less.',
  guide: 'https://github.com/spring-projects/spring-boot/wiki/Spring-Boot-3.0-Migration-Guide#actuator-changes',
  apply(project, plan) {
    for (const config of configFilesOf(project)) {
      for (const entry of new Configuration([config]).find(...EXPOSURE_KEYS))
        renameHttpTrace(plan, config.file.text, entry);
    }
    for (const { configuration } of Application.all(project)) reportHiddenContent(plan, configuration.main);
  },
};

// In an `exclude` list this matters most: the old name would leave the endpoint exposed.
function renameHttpTrace(plan: Plan, text: string, { key, valueSpan }: ConfigEntry): void {
  const match = /\bhttptrace\b/.exec(text.slice(valueSpan.start, valueSpan.end));
  if (match === null) return;
  const name = spanOf(valueSpan, valueSpan.start + match.index, valueSpan.start + match.index + match[0].length);
  plan.edit(replace(name, 'httpexchanges'));
  if (!key.startsWith(WEB_INCLUDE)) return;
  plan.report({
    severity: 'review',
    at: name,
    message: '`/actuator/httptrace` is now `/actuator/httpexchanges`, and its list is called `exchanges`.',
    fix: 'Update whatever calls it. It needs an `HttpExchangeRepository` bean.',
  });
}

// Showing values again would also show the passwords that Boot 2 hid, so that is left to a person.
function reportHiddenContent(plan: Plan, configuration: Configuration): void {
  const excluded = configuration.valuesOf('management.endpoints.web.exposure.exclude');
  const exposing = (endpoint: string, unlessSet: string): ConfigEntry | undefined =>
    excluded.includes(endpoint) || configuration.find(`management.endpoint.${endpoint}.${unlessSet}`).length > 0
      ? undefined
      : configuration
          .find(WEB_INCLUDE)
          .find(({ value }) => value.split(',').some((id) => ['*', endpoint].includes(id.trim())));
  const masked = exposing('env', 'show-values') ?? exposing('configprops', 'show-values');
  if (masked !== undefined) {
    plan.report({
      severity: 'review',
      at: masked,
      message: 'The `env` and `configprops` endpoints now mask every value, not only those that look secret.',
      fix: 'If you need the values, set `management.endpoint.env.show-values=when-authorized`, and the same for `configprops`. That shows passwords too.',
    });
  }
  const heapdump = exposing('heapdump', 'access');
  if (heapdump !== undefined && configuration.find('management.endpoints.access.default').length === 0) {
    plan.report({
      severity: 'review',
      at: heapdump,
      message: '`*` no longer opens the `heapdump` endpoint, which now answers 404.',
      fix: 'If you need it, and it is protected, set `management.endpoint.heapdump.access=unrestricted`.',
    });
  }
}
