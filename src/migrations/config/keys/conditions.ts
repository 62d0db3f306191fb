import type { Plan } from '../../../engine/rule.ts';
import { joinSegments, segmentsOf } from '../../../project/config/keys.ts';
import type { Project } from '../../../project/project.ts';
import type { SourceFile } from '../../../project/source-file.ts';
import { listedIn } from '../../../syntax/attribute-values.ts';
import type { Annotation, Expression } from '../../../syntax/outline.ts';
import { replace } from '../../../text/edit.ts';
import { oldBootOf } from '../../shared/old-boot.ts';
import { changeOf } from './key-change.ts';
import { verdictOn } from './verdict.ts';

const CONDITION = 'org.springframework.boot.autoconfigure.condition.ConditionalOnProperty';

/** A condition's key with the part that it shares with the others. */
interface SplitKey {
  readonly name: Expression;
  readonly from: string;
  readonly to: string;
}

export function prefixedConditionsIn(source: SourceFile): Annotation[] {
  if (!source.mentions('ConditionalOnProperty') || !source.mentions('prefix')) return [];
  return source.annotationsOf(CONDITION).filter(({ attributes }) => attributes.has('prefix'));
}

/** Every whole key that the project's conditions put together from a prefix and a name. */
export function keysOfConditions(project: Project): string[] {
  return project.sources.flatMap((source) =>
    prefixedConditionsIn(source).flatMap((condition) => keysOf(project, source, condition).map(({ from }) => from)),
  );
}

/** Renames the keys of `@ConditionalOnProperty(prefix = …, name = …)`, and splits them anew. */
export function renameInConditions(project: Project, plan: Plan): void {
  for (const source of project.sources) {
    for (const condition of prefixedConditionsIn(source)) {
      const keys = keysOf(project, source, condition);
      const changed = keys.find(({ from, to }) => from !== to);
      if (changed === undefined) continue;
      const prefix = condition.attributes.get('prefix') as Expression;
      const shared = sharedPrefixOf(keys, segmentsOf(source.constantOf(prefix) ?? ''));
      const parts = [
        { part: prefix, text: joinSegments(shared) },
        ...keys.map(({ name, to }) => ({ part: name, text: joinSegments(segmentsOf(to).slice(shared.length)) })),
      ].filter(({ part, text }) => source.constantOf(part)?.replace(/\.$/, '') !== text);
      if (parts.every(({ part }) => part.kind === 'string')) {
        plan.edit(...parts.map(({ part, text }) => replace(part, JSON.stringify(text))));
      } else {
        plan.report({
          severity: 'review',
          at: condition,
          message: `This condition tests \`${changed.from}\`, which is now \`${changed.to}\`, through a constant.`,
          fix: 'Check that its prefix and name make the new key.',
        });
      }
    }
  }
}

function keysOf(project: Project, source: SourceFile, { attributes }: Annotation): SplitKey[] {
  const prefix = source.constantOf(attributes.get('prefix') as Expression)?.replace(/\.$/, '');
  const names = attributes.get('name') ?? attributes.get('value');
  if (prefix === undefined || names === undefined) return [];
  return listedIn(names).map((name) => {
    const from = joinSegments([...segmentsOf(prefix), source.constantOf(name) ?? '?']);
    const change = changeOf(from);
    const verdict = change && verdictOn(change, undefined, oldBootOf(project, source));
    return { name, from, to: verdict?.kind === 'rename' ? verdict.to : from };
  });
}

/** The longest prefix of the new keys that leaves each name at least as many segments as it had. */
function sharedPrefixOf(keys: readonly SplitKey[], oldPrefix: readonly string[]): string[] {
  const candidates = keys.map(({ from, to }) => segmentsOf(to).slice(0, oldPrefix.length - segmentsOf(from).length));
  const [first = []] = candidates;
  const difference = first.findIndex((segment, index) => candidates.some((other) => other[index] !== segment));
  return difference === -1 ? first : first.slice(0, difference);
}
