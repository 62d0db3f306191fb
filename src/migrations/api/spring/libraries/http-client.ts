import type { Plan, Rule } from '../../../../engine/rule.ts';
import type { Project } from '../../../../project/project.ts';
import type { SourceFile } from '../../../../project/source-file.ts';
import type { Call, Creation } from '../../../../syntax/outline.ts';
import { renameTypes } from '../../../shared/rename-type.ts';
import { TypeRenames } from '../../../shared/type-renames.ts';
import { GUIDES } from '../guides.ts';
import { conversionOf, httpClientTable, OLD_PACKAGE } from './http-client-conversion.ts';

const FACTORY = 'org.springframework.http.client.HttpComponentsClientHttpRequestFactory';
const LIBRARY = { group: 'org.apache.httpcomponents.client5', artifact: 'httpclient5' };
const CLIENT_VARIABLE = /\b(Closeable)?HttpClient\s+\w+\s*[;,)]|:\s*(Closeable)?HttpClient\b/;

export const httpClient: Rule = {
  id: 'api/http-client',
  reason: "Spring's request factory for Apache HttpClient now works with version 5 alone.",
  guide: GUIDES.framework6,
  apply(project, plan) {
    for (const source of project.sourcesMentioning('HttpComponentsClientHttpRequestFactory')) {
      if (source.usesOf(FACTORY).length === 0) continue;
      addLibrary(plan, source);
      const handover = handoverIn(source);
      if (handover === undefined || source.importsFrom('org.apache.hc')) continue;
      const obstacle = convert(project, plan, source);
      if (obstacle === undefined) continue;
      plan.report({
        severity: 'blocker',
        at: handover,
        message: `This request factory needs a client of Apache HttpClient 5, and ${obstacle}.`,
        fix: 'Build the client with `org.apache.hc.client5`; pool sizes and TLS belong to its connection manager.',
      });
    }
  },
};

function addLibrary(plan: Plan, source: SourceFile): void {
  plan.updateBuild(source, (module, project) => {
    const declared = project.findDependency(module, `${LIBRARY.group}:${LIBRARY.artifact}`);
    const isForMain = project
      .sourcesOf(module)
      .some((it) => !it.isTest && it.mentions('HttpComponentsClientHttpRequestFactory'));
    return declared ? [] : module.addDependency({ ...LIBRARY, scope: isForMain ? 'compile' : 'test' });
  });
}

/** Where the file gives Spring a client of its own. */
function handoverIn(source: SourceFile): Call | Creation | undefined {
  const { creations, calls } = source.outline;
  return (
    creations.find((creation) => creation.arguments.length > 0 && source.refersTo(creation.type, FACTORY)) ??
    calls.find(({ name, arguments: values }) => name === 'setHttpClient' || (name === 'super' && values.length > 0))
  );
}

/** Converts the whole file, or says what stands in the way. */
function convert(project: Project, plan: Plan, source: SourceFile): string | undefined {
  if (!source.mentions('HttpClients.', 'HttpClientBuilder.')) return 'the client is built in another file';
  const isExposed = source.outline.methods.some(
    ({ returnType, modifiers }) => returnType?.name.endsWith('HttpClient') && !modifiers.includes('private'),
  );
  const sharer = project
    .sourcesMentioning(OLD_PACKAGE)
    .find((other) => other !== source && CLIENT_VARIABLE.test(other.text));
  if (isExposed && sharer !== undefined) return `\`${sharer.path}\` may use the same client through version 4`;

  const conversion = conversionOf(source);
  if ('obstacle' in conversion) return `\`${conversion.obstacle}\` has no direct counterpart there`;
  plan.edit(...conversion.edits(plan));
  plan.afterwards((current, later) => renameTypes(later, current.sourceOf(source), new TypeRenames(httpClientTable())));
  plan.report({
    severity: 'review',
    at: handoverIn(source) ?? source,
    message: 'HttpClient 5 retries once after a 429 or 503, and gives up on a silent server after three minutes.',
    fix: 'For the old behaviour, call `disableAutomaticRetries()` and set the response timeout yourself.',
  });
  return undefined;
}
