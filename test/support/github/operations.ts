import { appOperations } from './operations/apps.ts';
import { gitOperations } from './operations/git.ts';
import { issueOperations } from './operations/issues.ts';
import { pullOperations } from './operations/pulls.ts';
import { repositoryOperations } from './operations/repositories.ts';

/** By their ids in GitHub's OpenAPI description. After adding one, run `npm run generate:github-openapi`. */
export const operations = {
  ...appOperations,
  ...repositoryOperations,
  ...gitOperations,
  ...issueOperations,
  ...pullOperations,
};
