import type { Rule } from '../../../engine/rule.ts';
import type { Project } from '../../../project/project.ts';
import type { SourceFile } from '../../../project/source-file.ts';
import { typesAround } from '../../../project/types/model.ts';
import { lineageOf } from '../../../project/types/type-names.ts';
import { codeOf } from '../../../syntax/lexical.ts';
import type { Name, TypeDeclaration } from '../../../syntax/outline.ts';
import { GUIDES } from '../spring/guides.ts';

const RECEIVER = /(?<![\w$.])[a-z]\w*(?=\.\w+\()/g;

export const undeclaredNames: Rule = {
  id: 'api/undeclared-names',
  reason: 'A call on a variable that nothing declares stops the compiler.',
  guide: GUIDES.boot3,
  apply(project, plan) {
    for (const source of project.sources.filter(({ language }) => language === 'java')) {
      for (const word of suspectsIn(source)) {
        const use = source.outline.codeMentioning(word).names.find(({ name, receiver }) => name === word && !receiver);
        if (use === undefined || mayBeDeclared(project, source, use)) continue;
        plan.report({
          severity: 'blocker',
          at: use,
          message: `\`${word}\` is not declared.`,
          fix: 'Declare it, or correct its name.',
        });
      }
    }
  },
};

/** Words that only ever stand before a dot, as no declaration does. Few files have one, so few are parsed. */
function suspectsIn(source: SourceFile): string[] {
  const words = [...new Set(source.text.match(RECEIVER))].filter(
    (word) => word !== 'this' && word !== 'super' && isAlwaysQualifier(source.text, word),
  );
  const hasHiddenFields = (): boolean =>
    source.imports.some(
      ({ name, isStatic, isWildcard }) => (isStatic && isWildcard) || /^lombok(?:$|\.extern|\.CustomLog)/.test(name),
    );
  if (words.length === 0 || hasHiddenFields() || source.mentions('@lombok.')) return [];
  return words.filter((word) => codeOf(source.file).includes(`${word}.`));
}

function isAlwaysQualifier(text: string, word: string): boolean {
  for (let at = text.indexOf(word); at !== -1; at = text.indexOf(word, at + 1)) {
    if (!/[\w$.]/.test(text.charAt(at + word.length)) && !/[\w$]/.test(text.charAt(at - 1))) return false;
  }
  return true;
}

function mayBeDeclared(project: Project, source: SourceFile, use: Name): boolean {
  if (source.variableOf(use) !== undefined) return true;
  // A supertype from a library, or one that the build generates, may have the field.
  const isForeign = (type: TypeDeclaration): boolean =>
    type.supertypes.some(
      (it) => it.name !== 'Serializable' && !project.types.has(project.sourceOf(type).resolveType(it).name),
    );
  return (
    typesAround(source, use).some((type) => lineageOf(project, type).some(isForeign)) ||
    source.outline.errors.length > 0
  );
}
