import type { Plan, Rule } from '../../../engine/rule.ts';
import type { Project } from '../../../project/project.ts';
import type { SourceFile } from '../../../project/source-file.ts';
import { lineageOf } from '../../../project/types/type-names.ts';
import type { TypeDeclaration } from '../../../syntax/outline.ts';
import type { Span } from '../../../text/text-file.ts';
import { isOverride } from '../../shared/overrides.ts';
import { GUIDES } from '../spring/guides.ts';

export const duplicateTypes: Rule = {
  id: 'api/duplicate-types',
  reason: 'A type that is declared twice stops the compiler, before migration as after it.',
  guide: GUIDES.boot3,
  apply(project, plan) {
    for (const source of project.sources.filter(mayRepeatItsType)) {
      const { types } = source.outline;
      for (const repeat of types.filter(({ owner }) => owner === undefined)) {
        const first = types.find(({ qualifiedName }) => qualifiedName === repeat.qualifiedName);
        if (first !== undefined && first !== repeat) report(project, plan, first, repeat);
      }
    }
  },
};

function mayRepeatItsType({ text, language }: SourceFile): boolean {
  const names = language === 'java' ? text.match(/(?<=^(?:\w+ )*(?:class|interface|enum|record) )\w+/gm) : null;
  return names !== null && new Set(names).size < names.length;
}

function report(project: Project, plan: Plan, first: TypeDeclaration, repeat: TypeDeclaration): void {
  const { name } = repeat;
  const fix = `Merge the two declarations of \`${name}\`, or remove one.`;
  plan.report({ severity: 'blocker', at: repeat.nameSpan, message: `\`${name}\` is declared twice.`, fix });
  const methodsOf = (type: TypeDeclaration): string[] =>
    lineageOf(project, type).flatMap(({ methods }) => methods.map((method) => method.name));
  const visible = new Set(methodsOf(first));
  const hidden = methodsOf(repeat).filter((method) => !visible.has(method));
  for (const source of project.sourcesMentioning(...hidden).filter(({ path }) => path !== repeat.path)) {
    const at = relianceOn(project, source, first, hidden);
    const message = `This needs the second declaration of \`${name}\`, and the compiler takes the first.`;
    if (at !== undefined) plan.report({ severity: 'blocker', at, message, fix });
  }
}

/** The first call or override of a method that only the repeated declaration has. */
function relianceOn(
  project: Project,
  source: SourceFile,
  first: TypeDeclaration,
  hidden: readonly string[],
): Span | undefined {
  const call = source
    .callsNamed(...hidden)
    .find(({ receiver }) => receiver && source.typeOf(receiver)?.name === first.qualifiedName);
  const override = source.outline.methods.find(
    (method) =>
      hidden.includes(method.name) &&
      isOverride(method) &&
      method.owner &&
      lineageOf(project, method.owner).includes(first),
  );
  return (override ?? call)?.nameSpan;
}
