import type { Rule } from '../../../engine/rule.ts';
import { batchAutoConfiguration } from './batch/auto-configuration.ts';
import { builderFactories } from './batch/builder-factories.ts';
import { chunks } from './batch/chunks.ts';
import { jobParameters } from './batch/job-parameters.ts';
import { circularReferences } from './boot/circular-references.ts';
import { constructorBinding } from './boot/constructor-binding.ts';
import { errorAttributes } from './boot/error-attributes.ts';
import { portAnnotations } from './boot/port-annotations.ts';
import { taskExecutorName } from './boot/task-executor-name.ts';
import { changedOverrides } from './changed-overrides.ts';
import { changedResults } from './changed-results.ts';
import { crudImplementations } from './data/crud-implementations.ts';
import { ownGetById } from './data/own-get-by-id.ts';
import { sortingRepositories } from './data/sorting-repositories.ts';
import { adapterClasses } from './framework/adapter-classes.ts';
import { beanMethods } from './framework/bean-methods.ts';
import { unmarkedControllers } from './framework/controllers.ts';
import { httpMethod } from './framework/http-method.ts';
import { missingValidator } from './framework/missing-validator.ts';
import { multipart } from './framework/multipart.ts';
import { notFound } from './framework/not-found.ts';
import { pathVariables } from './framework/path-variables.ts';
import { responseEntityHandler } from './framework/response-entity-handler.ts';
import { statusCodes } from './framework/status-codes.ts';
import { stricterChecks } from './framework/stricter-checks.ts';
import { assertJExtracting } from './libraries/assertj-extracting.ts';
import { ehcache } from './libraries/ehcache.ts';
import { feignClients } from './libraries/feign-clients.ts';
import { httpClient } from './libraries/http-client.ts';
import { myBatisPlusPlugins } from './libraries/mybatis-plus-plugins.ts';
import { representationModels } from './libraries/representation-models.ts';
import { returnedMessages } from './libraries/returned-messages.ts';
import { shedLockDurations } from './libraries/shedlock.ts';
import { thymeleafTemplates } from './libraries/thymeleaf-templates.ts';
import { movedTypes } from './moved-types.ts';
import { obsoleteAnnotations } from './obsolete-annotations.ts';
import { renamedMethods } from './renamed-methods.ts';
import { silentChanges } from './silent-changes.ts';

/** Types get their new names first: the tables of members and the later rules know only those. */
export const springRules: readonly Rule[] = [
  portAnnotations,
  movedTypes,
  adapterClasses,
  obsoleteAnnotations,
  renamedMethods,
  changedOverrides,
  changedResults,
  statusCodes,
  httpMethod,
  multipart,
  notFound,
  responseEntityHandler,
  beanMethods,
  unmarkedControllers,
  pathVariables,
  missingValidator,
  stricterChecks,
  constructorBinding,
  errorAttributes,
  taskExecutorName,
  circularReferences,
  sortingRepositories,
  crudImplementations,
  ownGetById,
  builderFactories,
  chunks,
  jobParameters,
  batchAutoConfiguration,
  httpClient,
  assertJExtracting,
  ehcache,
  feignClients,
  returnedMessages,
  representationModels,
  myBatisPlusPlugins,
  shedLockDurations,
  thymeleafTemplates,
  silentChanges,
];
