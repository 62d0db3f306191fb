import type { FileChange, Result, Stage } from '../../engine/result.ts';
import type { Clone } from '../../git/clone.ts';
import { isInside } from '../../text/paths.ts';

const WORKFLOWS = '.github/workflows';

/** Makes one commit a stage. Gives the changes that were left out for want of the Workflows permission. */
export async function commitStages(clone: Clone, result: Result, mayChangeWorkflows: boolean): Promise<FileChange[]> {
  // One such file would fail the whole push.
  const isWithheld = ({ path }: { path: string }): boolean => !mayChangeWorkflows && isInside(path, WORKFLOWS);
  const applied = new Set(result.changes.filter((change) => !isWithheld(change)).map(({ rule }) => rule));
  for (const { stage, files } of result.stages) {
    const allowed = files.filter((file) => !isWithheld(file));
    if (allowed.length === 0) continue;
    const reasons = result.rules
      .filter((rule) => rule.stage === stage && applied.has(rule.id))
      .map(({ id, reason }) => `- ${id}: ${reason}`);
    await clone.commit(`${subjectOf(stage, result)}\n\n${reasons.join('\n')}`, allowed);
  }
  return result.files.filter(isWithheld);
}

function subjectOf(stage: Stage, { target }: Result): string {
  return {
    build: `Move the build to Spring Boot ${target.boot}`,
    jakarta: 'Move from javax to jakarta',
    security: 'Move to Spring Security 6',
    api: 'Replace APIs that moved or were removed',
    config: 'Update the configuration for Spring Boot 3',
    native: 'Prepare for GraalVM native image',
  }[stage];
}
