import type { Rule } from '../../../../engine/rule.ts';
import { insert } from '../../../../text/edit.ts';
import { librarySupertypesOf } from '../../../shared/library-types.ts';
import { GUIDES } from '../guides.ts';

const PACKAGE = 'org.springframework.data.repository';

/** Each sorting repository, and the one that it used to extend. */
const FORMER_PARENTS = {
  [`${PACKAGE}.PagingAndSortingRepository`]: `${PACKAGE}.CrudRepository`,
  [`${PACKAGE}.reactive.ReactiveSortingRepository`]: `${PACKAGE}.reactive.ReactiveCrudRepository`,
  [`${PACKAGE}.reactive.RxJava3SortingRepository`]: `${PACKAGE}.reactive.RxJava3CrudRepository`,
  [`${PACKAGE}.kotlin.CoroutineSortingRepository`]: `${PACKAGE}.kotlin.CoroutineCrudRepository`,
};

const WITH_CRUD = /(Crud|Jpa|Mongo|R2dbc|Neo4j|Cassandra|Elasticsearch|KeyValue|Couchbase)Repository$/;

export const sortingRepositories: Rule = {
  id: 'api/sorting-repositories',
  reason: 'Sorting repositories no longer extend the CRUD ones, so `save`, `findById` and the rest would be missing.',
  guide: GUIDES.data3,
  apply(project, plan) {
    for (const source of project.sourcesMentioning('SortingRepository')) {
      for (const type of source.outline.types) {
        if (type.kind === 'anonymous' || librarySupertypesOf(project, type).some((name) => WITH_CRUD.test(name)))
          continue;
        for (const [sorting, crud] of Object.entries(FORMER_PARENTS)) {
          const supertype = type.supertypes.find((it) => source.refersTo(it, sorting));
          if (supertype === undefined) continue;
          const typeArguments = source.text.slice(supertype.nameSpan.end, supertype.end);
          plan.edit(insert(source, supertype.end, `, ${plan.importType(source, crud)}${typeArguments}`));
        }
      }
    }
  },
};
