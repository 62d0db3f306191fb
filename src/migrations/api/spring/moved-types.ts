import type { Rule } from '../../../engine/rule.ts';
import type { MovedTypes } from '../../../tables/schemas/moved-types.ts';
import { table } from '../../../tables/table.ts';
import { renameTypes } from '../../shared/rename-type.ts';
import { TypeRenames } from '../../shared/type-renames.ts';
import { GUIDES } from './guides.ts';

const rows = table<MovedTypes>('moved-types');

const FILES_NAMING_CLASSES = /(^|\/)src\/.*\.(xml|properties|ya?ml|factories|imports|jsp|groovy)$/;

export const movedTypes: Rule = {
  id: 'api/moved-types',
  reason: 'These types have a new name or package in the libraries that go with Spring Boot 3.',
  guide: GUIDES.boot3,
  apply(project, plan) {
    const renames = new TypeRenames(rows());
    for (const source of project.sources) renameTypes(plan, source, renames);
    for (const file of project.filesMatching(FILES_NAMING_CLASSES)) plan.edit(...renames.editsIn(file));
  },
};
