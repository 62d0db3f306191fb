import { resolved } from '../gaps.ts';
import type { Survey } from '../survey.ts';
import { payloadsOf } from '../trace/payloads.ts';
import { valueOf } from '../trace/value.ts';
import { bind } from '../types/binding.ts';
import { namesIn } from '../types/type-shapes.ts';
import { hintResults, returnTypeOf } from './responses.ts';

const MAPPINGS = ['Query', 'Mutation', 'Subscription', 'Schema', 'Batch'].map(
  (kind) => `org.springframework.graphql.data.method.annotation.${kind}Mapping`,
);
const ACTION = 'returns it to GraphQL';

/** graphql-java reads the properties of whatever a data fetcher returns. Spring infers only annotated controllers. */
export function findDataFetchers(survey: Survey): void {
  for (const annotation of survey.annotations(...MAPPINGS)) {
    const method = survey.project.sourceOf(annotation).enclosingMethod(annotation);
    const declared = method && returnTypeOf(survey, method);
    if (method !== undefined) hintResults(survey, method, ACTION, declared ? namesIn(declared) : []);
  }

  for (const fetcher of survey.project.subtypesOf('graphql.schema.DataFetcher')) {
    if (survey.project.sourceOf(fetcher).isTest) continue;
    for (const method of fetcher.methods) if (method.name === 'get') hintResults(survey, method, ACTION);
  }

  for (const call of ['dataFetcher', 'defaultDataFetcher'].flatMap((name) => survey.calls.named(name, ['graphql']))) {
    const fetcher = call.arguments.at(-1);
    if (fetcher === undefined || isFetcherClass(survey, survey.project.sourceOf(call).typeOf(fetcher)?.name)) continue;
    for (const { result, origin } of resolved(survey, payloadsOf(survey, valueOf(fetcher)), call, 'types')) {
      bind(survey, result, { at: origin, action: ACTION });
    }
  }
}

function isFetcherClass(survey: Survey, name: string | undefined): boolean {
  return name !== undefined && survey.ownType(name) !== undefined;
}
