import type { Plan, Rule } from '../../../engine/rule.ts';
import type { Project } from '../../../project/project.ts';
import type { SourceFile } from '../../../project/source-file.ts';
import { isJdkPackage, isJdkType } from '../../../project/types/builtin-types.ts';
import type { Import } from '../../../syntax/header.ts';
import { codeOf, wholeName } from '../../../syntax/lexical.ts';
import { qualify } from '../../../syntax/names.ts';
import { insert } from '../../../text/edit.ts';
import { lineEnd } from '../../../text/lines.ts';
import { spanOf } from '../../../text/text-file.ts';
import { typeChangeOf, typesAddedTo } from '../../shared/api-changes.ts';
import { GUIDES } from '../spring/guides.ts';
import { wasOnLine } from './held-back.ts';

/** A name that one of a file's packages has gained. */
interface Newcomer {
  readonly home: string;
  readonly name: string;
  /** Whether the package surely lacked it for this project, so that a use must mean another's type. */
  readonly isSurelyNew: boolean;
}

export const ambiguousWildcards: Rule = {
  id: 'api/ambiguous-wildcards',
  reason: 'A package that is imported whole has gained a type with the name of one that the file takes from another.',
  guide: GUIDES.boot3,
  apply(project, plan) {
    for (const source of project.sourcesMentioning('.*').filter(({ language }) => language === 'java')) {
      const wildcards = source.imports.filter(({ isWildcard, isStatic }) => isWildcard && !isStatic);
      const settled = new Set<string>();
      for (const newcomer of newcomersIn(project, source, wildcards)) {
        const others = wildcards.filter(({ name }) => name !== newcomer.home);
        if (!settled.has(newcomer.name) && settle(project, plan, source, newcomer, others)) settled.add(newcomer.name);
      }
    }
  },
};

function newcomersIn(project: Project, source: SourceFile, wildcards: readonly Import[]): Newcomer[] {
  const isBeforeRecords = project.original.modulesOf(source.path).every(({ javaVersion = 8 }) => javaVersion < 14);
  const inJdk =
    wildcards.length > 0 && source.mentions('Record')
      ? [{ home: 'java.lang', name: 'Record', isSurelyNew: isBeforeRecords }]
      : [];
  const inLibraries = (wildcards.length > 1 ? wildcards : []).flatMap(({ name: home }) =>
    typesAddedTo(home)
      .filter(([name]) => source.mentions(name))
      .map(([name, line]) => ({ home, name, isSurelyNew: wasOnLine(project, source, home, line) })),
  );
  return [...inJdk, ...inLibraries];
}

function settle(
  project: Project,
  plan: Plan,
  source: SourceFile,
  newcomer: Newcomer,
  others: readonly Import[],
): boolean {
  const { home, name } = newcomer;
  const isHidden =
    source.imports.some(({ localName }) => localName === name) || project.types.has(qualify(source.packageName, name));
  const start = isHidden ? -1 : codeOf(source.file).slice(source.header.end).search(wholeName(name));
  if (start === -1 || source.outline.types.some((type) => type.name === name)) return false;

  const known = others.filter((entry) => isKnownToHave(project, entry.name, name));
  const [supplier, ...rivals] = known.length > 0 ? known : possibleSuppliers(project, source, newcomer, others);
  if (supplier === undefined) return false;
  // A library's newcomer may be hidden by an inherited type instead, and a guessed import would not compile.
  if (rivals.length === 0 && (known.length > 0 || home === 'java.lang')) {
    plan.edit(insert(source, lineEnd(source.text, supplier.end), `\nimport ${supplier.name}.${name};`));
  } else {
    const message = `\`${name}\` is ambiguous, because \`${home}\` now has one too.`;
    plan.report({
      severity: 'blocker',
      at: spanOf(source, source.header.end + start),
      message,
      fix: 'Import the one that is meant by its name.',
    });
  }
  return true;
}

function isKnownToHave({ types }: Project, home: string, name: string): boolean {
  return isJdkType(home, name) || types.has(`${home}.${name}`) || typeChangeOf(`${home}.${name}`) !== undefined;
}

function possibleSuppliers(
  project: Project,
  source: SourceFile,
  { name, isSurelyNew }: Newcomer,
  others: readonly Import[],
): Import[] {
  // A rule may have brought the newcomer in.
  const before = project.original.source(source.path);
  if (!isSurelyNew || before === undefined || !wholeName(name).test(codeOf(before.file))) return [];
  return others.filter(({ name: home }) => !isJdkPackage(home) && !project.types.hasPackage(home));
}
