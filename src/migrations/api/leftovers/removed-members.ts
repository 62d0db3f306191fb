import type { Rule } from '../../../engine/rule.ts';
import type { Project } from '../../../project/project.ts';
import type { SourceFile } from '../../../project/source-file.ts';
import { reachOf } from '../../shared/types-in-reach.ts';
import { GUIDES } from '../spring/guides.ts';
import { adviceOnMember } from './advice.ts';
import type { Breakage } from './breakage.ts';
import { brokenCalls } from './broken-calls.ts';
import { brokenResources } from './broken-exceptions.ts';
import { brokenNames } from './broken-names.ts';
import { brokenShapes } from './broken-shapes.ts';
import { brokenSubtypes } from './broken-subtypes.ts';
import { extinctCalls } from './extinct-calls.ts';
import { isHeldBack } from './held-back.ts';
import { changedNamesIn, mayCatchIdly, mayInstantiateChangedType, mayMeetShapes } from './suspects.ts';

export const removedMembers: Rule = {
  id: 'api/removed-members',
  reason: 'These members are gone or have another signature in the libraries that go with Spring Boot 3.',
  guide: GUIDES.boot3,
  apply(project, plan) {
    for (const source of project.sources) {
      const reported = new Set<string | number>();
      for (const { at, type, member, message, fix, isSilent } of breakagesIn(project, source)) {
        const isRepeat = reported.has(message) || reported.has(at.start);
        if (isRepeat || project.types.has(type) || isHeldBack(project, source, type)) continue;
        reported.add(message).add(at.start);
        plan.report({
          severity: isSilent ? 'review' : 'blocker',
          at,
          message,
          fix: adviceOnMember(type, member) ?? fix,
        });
      }
    }
  },
};

function breakagesIn(project: Project, source: SourceFile): Breakage[] {
  const reach = reachOf(project, source.file);
  const names = changedNamesIn(source, reach);
  const breakages = extinctCalls(project, source, reach);
  if (names.size > 0 || mayInstantiateChangedType(source, reach)) {
    breakages.unshift(
      ...brokenNames(project, source, names),
      ...brokenCalls(project, source, names),
      ...brokenSubtypes(project, source),
    );
  }
  if (mayMeetShapes(source, reach)) breakages.push(...brokenShapes(project, source));
  if (mayCatchIdly(source, reach)) breakages.push(...brokenResources(project, source));
  return breakages.sort((a, b) => a.at.start - b.at.start);
}
