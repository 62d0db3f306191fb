export type { JavaVersion, MigrateOptions } from './engine/options.ts';
export type * from './engine/result.ts';
export { probotApp } from './github/app.ts';
export { type JsonReport, jsonOf } from './report/json.ts';
export { patchOf } from './report/patch.ts';
export { type BodyOptions, pullRequestBody, pullRequestTitle } from './report/pull-request/body.ts';
export { type NativeReadiness, nativeReadinessOf, type Verdict, verdictOf } from './report/verdict.ts';
export { InputError, type InputProblem } from './text/input-error.ts';
export {
  type MigrateFolderOptions,
  migrateFolder as migrate,
  type ScanOptions,
  scanFolder as scan,
} from './workspace/migrate-folder.ts';
