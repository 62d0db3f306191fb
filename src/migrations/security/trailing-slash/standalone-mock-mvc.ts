import type { Rule } from '../../../engine/rule.ts';
import type { SourceFile } from '../../../project/source-file.ts';
import type { Call } from '../../../syntax/outline.ts';
import { insert } from '../../../text/edit.ts';
import { chainFrom } from '../../shared/value-uses.ts';

const SETTING = 'setUseTrailingSlashPatternMatch';

export const standaloneMockMvc: Rule = {
  id: 'security/standalone-mock-mvc',
  reason:
    "A standalone `MockMvc` does not read the application's configuration, so it needs its own setting to answer a trailing slash.",
  guide:
    'https://github.com/spring-projects/spring-boot/wiki/Spring-Boot-3.0-Migration-Guide#spring-mvc-and-webflux-url-matching-changes',
  apply(project, plan) {
    for (const source of project.sourcesMentioning('standaloneSetup')) {
      const setups = source.outline.calls.filter(
        (call) =>
          call.name === 'standaloneSetup' &&
          isSprings(source, call) &&
          !chainFrom(source, call).some(({ name }) => name === SETTING),
      );
      if (setups.length === 0 || !maySendTrailingSlash(source)) continue;
      plan.edit(...setups.map(({ end }) => insert(source, end, `.${SETTING}(true)`)));
    }
  },
};

// REST Assured has a method of that name too, which returns no builder.
function isSprings(source: SourceFile, call: Call): boolean {
  if (call.receiver !== undefined) return call.receiver.text.endsWith('MockMvcBuilders');
  const isRestAssured = source.importsFrom('io.restassured') && !source.mentions('MockMvcBuilders');
  return !isRestAssured && source.methodsCalledBy(call).length === 0;
}

// A class that only builds the `MockMvc` does so for tests that are not in sight.
function maySendTrailingSlash(source: SourceFile): boolean {
  const requests = source.outline.calls.filter(({ name }) =>
    /^(?:get|post|put|patch|delete|multipart|request)$/.test(name),
  );
  const paths = requests.flatMap((call) => call.arguments.map((path) => source.constantOf(path) ?? path.text));
  return !source.mentions('.perform(') || paths.some((path) => /.\/(?:"?$|\?)/.test(path));
}
