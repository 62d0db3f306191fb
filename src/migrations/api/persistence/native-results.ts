import type { Rule } from '../../../engine/rule.ts';
import type { SourceFile } from '../../../project/source-file.ts';
import type { Cast, TypeUse } from '../../../syntax/outline.ts';
import { replace } from '../../../text/edit.ts';
import { migrationGuide } from './hibernate.ts';

const BIG_INTEGER = 'java.math.BigInteger';
const OF_NUMBER = /^(?:long|int|double)Value$/;

export const nativeResults: Rule = {
  id: 'api/native-query-results',
  reason: 'A native query now gives a `Long` for a `bigint` column or a count, where it gave a `BigInteger`.',
  guide: `${migrationGuide('6.0')}#query-native`,
  apply(project, plan) {
    const hasNativeQueries = (source: SourceFile): boolean =>
      source.mentions('NativeQuery', 'nativeQuery', 'createSQLQuery');
    for (const source of project.sourcesMentioning('BigInteger')) {
      if (!hasNativeQueries(source) && !(source.mentions('Object[]') && project.sources.some(hasNativeQueries)))
        continue;
      const widened = source.outline.calls.flatMap(({ name, receiver }) =>
        OF_NUMBER.test(name) && receiver?.kind === 'cast' && isFromResult(source, receiver) ? receiver.type : [],
      );
      if (source.language === 'java') plan.edit(...widened.map((type) => replace(type, 'Number')));
      const left = resultTypesIn(source).find(
        (type) => source.language !== 'java' || !widened.some(({ start }) => start === type.start),
      );
      if (left === undefined) continue;
      plan.report({
        severity: 'review',
        at: left,
        message:
          'If this value comes from a native query, it is now a `Long`, and treating it as a `BigInteger` throws.',
        fix: 'Take it as a `Number` and call `longValue()`.',
      });
    }
  },
};

function isFromResult(source: SourceFile, { type, value }: Cast): boolean {
  return source.refersTo(type, BIG_INTEGER) && value.text !== 'null';
}

/** `BigInteger` as the target of a cast, or as the elements of a list that a query fills. */
function resultTypesIn(source: SourceFile): TypeUse[] {
  const inLists = source.outline.variables
    .filter(({ initializer }) => initializer?.kind === 'call' && /^(?:getResultList|list)$/.test(initializer.name))
    .flatMap(({ type }) => type?.typeArguments ?? []);
  const inCasts = source.outline.typeUses.filter(({ node }) =>
    /^(?:cast|as)_expression$/.test(node.parent?.type ?? ''),
  );
  return [...inCasts, ...inLists].filter((type) => source.refersTo(type, BIG_INTEGER));
}
