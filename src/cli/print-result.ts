import type { Result } from '../engine/result.ts';
import { jsonOf } from '../report/json.ts';
import { pullRequestBody } from '../report/pull-request/body.ts';
import { sarifOf } from '../report/sarif.ts';
import { bootliftVersion } from '../text/bootlift-version.ts';
import { repositoryPrefix } from '../workspace/git.ts';

export interface FolderResult {
  readonly directory: string;
  readonly result: Result;
}

export function jsonText(value: unknown): string {
  return `${JSON.stringify(value, undefined, 2)}\n`;
}

export function sarifText(results: readonly FolderResult[]): string {
  const inputs = results.map(({ directory, result }) => ({ result, prefix: repositoryPrefix(directory) }));
  return jsonText(sarifOf(inputs, bootliftVersion()));
}

export function formatted(format: 'markdown' | 'json' | 'sarif', folder: FolderResult, isPreview: boolean): string {
  if (format === 'sarif') return sarifText([folder]);
  if (format === 'json') return jsonText(jsonOf(folder.result));
  return `${pullRequestBody(folder.result, { preview: isPreview })}\n`;
}
