import type { Rule } from '../../../engine/rule.ts';
import type { Project } from '../../../project/project.ts';
import type { SourceFile } from '../../../project/source-file.ts';
import { simpleNameOf } from '../../../syntax/names.ts';
import type { MethodChange } from '../../../tables/schemas/generated/api-changes.ts';
import { methodChangesOf, outcomesIn, typeChangeOf } from '../../shared/api-changes.ts';
import { mayTake } from '../../shared/argument-counts.ts';
import { type Reach, reachOf } from '../../shared/types-in-reach.ts';
import { GUIDES } from '../spring/guides.ts';
import { adviceOnMember } from './advice.ts';
import type { Breakage } from './breakage.ts';
import { brokenCalls } from './broken-calls.ts';
import { brokenResources } from './broken-exceptions.ts';
import { brokenNames } from './broken-names.ts';
import { brokenShapes, mayMeetShape } from './broken-shapes.ts';
import { brokenSubtypes } from './broken-subtypes.ts';
import { extinctCalls } from './extinct-calls.ts';
import { isHeldBack } from './held-back.ts';

export const removedMembers: Rule = {
  id: 'api/removed-members',
  reason: 'These members are gone or have another signature in the libraries that go with Spring Boot 3.',
  guide: GUIDES.boot3,
  apply(project, plan) {
    for (const source of project.sources) {
      const reported = new Set<string | number>();
      for (const { at, type, member, message, fix, isSilent } of breakagesIn(project, source)) {
        if (
          reported.has(message) ||
          reported.has(at.start) ||
          project.types.has(type) ||
          isHeldBack(project, source, type)
        )
          continue;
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
  const hasMembers = names.size > 0 || mayInstantiateChangedType(source, reach);
  const hasShapes = [...reach.types].some(
    (type) => mayMeetShape(source, type, typeChangeOf(type) ?? {}) || hasLambdaChange(source, type, reach),
  );
  const hasResources = [...reach.types].some((type) => methodChangesOf(type).get('close')?.throws?.lost !== undefined);
  const breakages = [
    ...(hasMembers
      ? [
          ...brokenNames(project, source, names),
          ...brokenCalls(project, source, names),
          ...brokenSubtypes(project, source),
        ]
      : []),
    ...(hasShapes ? brokenShapes(project, source) : []),
    ...(hasResources ? brokenResources(project, source) : []),
    ...extinctCalls(project, source, reach),
  ];
  return breakages.sort((a, b) => a.at.start - b.at.start);
}

/** The words of a file that name a changed member of a type in its reach. */
function changedNamesIn(source: SourceFile, { words, types }: Reach): Set<string> {
  const names = new Set<string>();
  for (const type of types) {
    for (const [name, change] of methodChangesOf(type)) {
      if (words.has(name) && mayMeet(source, name, change)) names.add(name);
    }
    for (const field of typeChangeOf(type)?.fields ?? []) if (words.has(field)) names.add(field);
  }
  return names;
}

function hasLambdaChange(source: SourceFile, type: string, { words }: Reach): boolean {
  if (!source.mentions('->')) return false;
  return [...methodChangesOf(type)].some(([name, { lambda }]) => lambda?.oldCount !== undefined && words.has(name));
}

function mayMeet(source: SourceFile, name: string, change: MethodChange): boolean {
  const { gone = [], widened = [], generic = [], nullClashes, throws } = change;
  const outcomes = outcomesIn(change);
  const telltales = [
    nullClashes && 'null',
    throws?.lost,
    throws?.gained && name,
    ...outcomes.map(({ elements }) => elements?.from),
  ];
  if (telltales.some((word) => word !== undefined && source.mentions(word))) return true;
  if (outcomes.some(({ result }) => result && (result.breaks !== 'overrides' || source.mentions(result.from))))
    return true;
  const lists = source.mentions('@Override', 'override ', 'implements', 'extends')
    ? [...gone, ...widened, ...generic]
    : gone;
  return lists.length > 0 && mayTake(source, name, lists);
}

function mayInstantiateChangedType({ text, language }: SourceFile, { words, types }: Reach): boolean {
  return [...types].some((type) => {
    const { constructors, superConstructors, requires, final } = typeChangeOf(type) ?? {};
    const name = simpleNameOf(type);
    const hasChanged = [constructors, superConstructors].some((it) => it?.gone ?? it?.nullClashes ?? it?.throws);
    if (!(hasChanged || requires || final) || !words.has(name)) return false;
    const lead = language === 'java' ? String.raw`\bnew\s+[\w.]*|\b(?:extends|implements)\s[^{;(]*` : '';
    return new RegExp(String.raw`(?:${lead})\b${name}\b`).test(text);
  });
}
