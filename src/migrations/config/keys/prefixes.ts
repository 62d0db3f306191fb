import type { Plan } from '../../../engine/rule.ts';
import { movedByPattern } from '../../../project/config/key-pattern.ts';
import { isAtOrUnder, joinSegments, segmentsOf } from '../../../project/config/keys.ts';
import type { Project } from '../../../project/project.ts';
import { replace } from '../../../text/edit.ts';
import { oldBootOf } from '../../shared/old-boot.ts';
import { configFilesOf } from '../files.ts';
import { changeOf, knownKeys, propertyRules } from './key-change.ts';
import type { Name } from './mention.ts';
import { namesInCode } from './references.ts';
import { verdictOn } from './verdict.ts';

/** Follows a family of keys in code that names only its prefix, as `@ConfigurationProperties("spring.redis")` does. */
export function renamePrefixes(project: Project, plan: Plan): void {
  for (const name of namesInCode(project).filter(isWholePrefix)) {
    const isRenamed = (key: string): boolean => {
      const change = changeOf(key);
      return change !== undefined && verdictOn(change, undefined, oldBootOf(project, name)).kind === 'rename';
    };
    const moved = propertyRules()
      .families.map((family) => movedByPattern(segmentsOf(name.text), family))
      .find(Boolean);
    if (moved === undefined || !knownKeys().some((key) => isAtOrUnder(key, name.text) && isRenamed(key))) continue;

    const to = joinSegments(moved);
    const entries = configFilesOf(project).flatMap((config) => config.entries);
    const below = entries.filter((entry) => isAtOrUnder(entry.name, name.text));
    const staying = below.find((entry) => !isRenamed(entry.name));
    if (staying === undefined) {
      plan.edit(replace(name, to));
    } else if (below.some((entry) => isRenamed(entry.name))) {
      plan.report({
        severity: 'review',
        at: name,
        message: `Boot's keys under \`${name.text}\` moved to \`${to}\`, while \`${staying.name}\` is not Boot's and stayed. This prefix now finds only the keys that stayed.`,
        fix: `If this code needs Boot's keys too, change the prefix to \`${to}\` and move the others there.`,
      });
    }
  }
}

function isWholePrefix({ text, before, after }: Name): boolean {
  return before.endsWith('"') && /^\.?"/.test(after) && changeOf(text) === undefined;
}
