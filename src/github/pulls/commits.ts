import type { Result, Stage } from '../../engine/result.ts';
import type { Clone } from '../../git/clone.ts';

/** One commit a stage, so that a reviewer can skim the mechanical ones and read the others. */
export async function commitStages(clone: Clone, result: Result): Promise<void> {
  const applied = new Set(result.changes.map(({ rule }) => rule));
  for (const { stage, files } of result.stages) {
    const reasons = result.rules
      .filter((rule) => rule.stage === stage && applied.has(rule.id))
      .map(({ id, reason }) => `- ${id}: ${reason}`);
    // A commit message has no code spans, and GitHub would take `@Bean` in one for a mention.
    await clone.commit(`${subjectOf(stage, result)}\n\n${reasons.join('\n').replaceAll('`@', '`')}`, files);
  }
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
