import type { SourceFile } from '../../../project/source-file.ts';
import { simpleNameOf } from '../../../syntax/names.ts';
import type { MethodChange } from '../../../tables/schemas/generated/api-changes.ts';
import { oncePerName } from '../../../text/once-per.ts';
import { methodChangesOf, outcomesIn, typeChangeOf } from '../../shared/api-changes.ts';
import { mayTake } from '../../shared/argument-counts.ts';
import type { Reach } from '../../shared/types-in-reach.ts';

// Which changes a file can meet, judged from its text alone, so that most files are never parsed.

/** Most entries of the index only lead to other types. */
const breakingChangesOf = oncePerName((type) =>
  [...methodChangesOf(type)].filter(([, change]) => {
    const { gone, widened, generic, nullClashes, throws, lambda } = change;
    const isChanged = (gone ?? widened ?? generic ?? nullClashes ?? throws ?? lambda?.oldCount) !== undefined;
    return isChanged || outcomesIn(change).some(({ result, elements }) => result ?? elements);
  }),
);

/** The words of a file that name a changed member of a type in its reach. */
export function changedNamesIn(source: SourceFile, { words, types }: Reach): Set<string> {
  const names = new Set<string>();
  for (const type of types) {
    for (const [name, change] of breakingChangesOf(type)) {
      if (words.has(name) && mayMeet(source, name, change)) names.add(name);
    }
    for (const field of typeChangeOf(type)?.fields ?? []) if (words.has(field)) names.add(field);
  }
  return names;
}

export function mayCatchIdly(source: SourceFile, { types }: Reach): boolean {
  const lostBy = (type: string): string[] => [methodChangesOf(type).get('close')?.throws?.lost ?? []].flat();
  return source.mentions('try (', 'try(') && source.mentions(...[...types].flatMap(lostBy));
}

export function mayMeetShapes(source: SourceFile, reach: Reach): boolean {
  return [...reach.types].some((type) => mayMeetShape(source, type) || hasLambdaChange(source, type, reach));
}

function mayMeetShape(source: SourceFile, type: string): boolean {
  const { became, typeParameters, lostSupertypes = [], lambda } = typeChangeOf(type) ?? {};
  const name = simpleNameOf(type);
  if (lostSupertypes.length > 0 && source.mentions(name) && source.mentions(...lostSupertypes.map(simpleNameOf)))
    return true;
  if (typeParameters !== undefined && source.mentions(`${name}<`)) return true;
  if (lambda?.oldCount !== undefined && source.mentions('->')) return true;
  return (
    became !== undefined && source.mentions(`new ${name}`, `extends ${name}`, 'implements') && source.mentions(name)
  );
}

function hasLambdaChange(source: SourceFile, type: string, { words }: Reach): boolean {
  if (!source.mentions('->')) return false;
  return breakingChangesOf(type).some(([name, { lambda }]) => lambda?.oldCount !== undefined && words.has(name));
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

export function mayInstantiateChangedType({ text, language }: SourceFile, { words, types }: Reach): boolean {
  return [...types].some((type) => {
    const { constructors, superConstructors, requires, final } = typeChangeOf(type) ?? {};
    const name = simpleNameOf(type);
    const hasChanged = [constructors, superConstructors].some((it) => it?.gone ?? it?.nullClashes ?? it?.throws);
    if (!(hasChanged || requires || final) || !words.has(name)) return false;
    const lead = language === 'java' ? String.raw`\bnew\s+[\w.]*|\b(?:extends|implements)\s[^{;(]*` : '';
    return new RegExp(String.raw`(?:${lead})\b${name}\b`).test(text);
  });
}
