import type { Rule } from '../../../engine/rule.ts';
import { assignedIds } from './assigned-ids.ts';
import { classNames } from './class-names.ts';
import { columnTypes } from './column-types.ts';
import { distinctHint } from './distinct-hint.ts';
import { filterParameters } from './filter-parameters.ts';
import { h2Files } from './h2-files.ts';
import { h2Syntax } from './h2-syntax.ts';
import { idGenerators } from './id-generators.ts';
import { legacyCriteria } from './legacy-criteria.ts';
import { nativeResults } from './native-results.ts';
import { queries } from './queries.ts';
import { removedEntities } from './removed-entities.ts';
import { sessionApi } from './session-api.ts';
import { stricterMappings } from './stricter-mappings.ts';
import { typeAnnotations } from './type-annotations.ts';
import { userTypes } from './user-types.ts';

export const persistenceRules: readonly Rule[] = [
  typeAnnotations,
  filterParameters,
  userTypes,
  classNames,
  stricterMappings,
  idGenerators,
  assignedIds,
  columnTypes,
  queries,
  nativeResults,
  sessionApi,
  removedEntities,
  distinctHint,
  legacyCriteria,
  h2Files,
  h2Syntax,
];
