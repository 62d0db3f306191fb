import type { FileChange, Finding, Result } from '../../engine/result.ts';
import { isInside } from '../../text/paths.ts';

export interface Permitted {
  readonly result: Result;
  /** What the App may not push. */
  readonly withheld: readonly FileChange[];
}

/** The migration for an App without the Workflows permission, to which one such file would fail the whole push. */
export function withoutWorkflows(result: Result): Permitted {
  const isAllowed = ({ path }: { path: string }): boolean => !isInside(path, '.github/workflows');
  const changes = result.changes.filter(isAllowed);
  const withheld = result.files.filter((file) => !isAllowed(file));
  const tasks = withheld.map(
    ({ path }): Finding => ({
      rule: result.changes.find((change) => change.path === path)?.rule ?? '',
      severity: 'review',
      path,
      line: 1,
      message: 'The App may not change workflows, so this change is not in the branch, and CI may fail without it.',
      fix: 'Apply the patch below, or grant the App the Workflows permission and comment `/bootlift rebase`.',
    }),
  );
  const stages = result.stages.map(({ stage, files }) => ({ stage, files: files.filter(isAllowed) }));
  const named = new Set([...changes, ...result.findings, ...result.kept].map(({ rule }) => rule));
  return {
    withheld,
    result: {
      ...result,
      changes,
      files: result.files.filter(isAllowed),
      stages: stages.filter(({ files }) => files.length > 0),
      findings: [...result.findings, ...tasks],
      rules: result.rules.filter(({ id }) => named.has(id)),
    },
  };
}
