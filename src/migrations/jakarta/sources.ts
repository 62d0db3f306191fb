import type { Plan, Rule } from '../../engine/rule.ts';
import type { Project } from '../../project/project.ts';
import type { SourceFile } from '../../project/source-file.ts';
import type { Import } from '../../syntax/header.ts';
import { codeOf, type TextRegion, textRegionsOf, wholeName } from '../../syntax/lexical.ts';
import { insert, replace } from '../../text/edit.ts';
import { lineEnd } from '../../text/lines.ts';
import { contains } from '../../text/text-file.ts';
import { type JavaxName, javaxNamesIn } from './javax-names.ts';
import { apiOf, isMovedText, JAKARTA_GUIDE, typesLeaving } from './packages.ts';

const JSR_305 =
  /\b(?:Nullable|Nonnull|Nonnegative|CheckFor\w+|CheckReturnValue|ParametersAre\w+|MatchesPattern|RegEx|Signed|Syntax|Tainted|Untainted|Detainted|PropertyKey|Will(?:Not)?Close\w*|OverridingMethodsMustInvokeSuper)\b/;

export const jakartaSources: Rule = {
  id: 'jakarta/sources',
  reason: 'Spring Boot 3 is built on Jakarta EE 10, whose APIs moved from `javax` to `jakarta` packages.',
  guide: JAKARTA_GUIDE,
  apply(project, plan) {
    for (const source of project.sourcesMentioning('javax')) {
      const names = javaxNamesIn(source);
      // Most files name `javax` only in imports, and need no scan for comments and strings.
      const isOnlyImported = names.every(({ rename }) => source.imports.some((entry) => contains(entry, rename)));
      const regions = isOnlyImported ? [] : textRegionsOf(source.file);
      const moved = names.filter((name) => isMoved(name, source, regions) && !isOwn(project, name));
      plan.edit(...moved.map(({ rename }) => rename));
      for (const entry of source.imports.filter(({ isWildcard }) => isWildcard))
        splitSharedWildcard(source, entry, plan);
    }
  },
};

function isMoved({ name, rename }: JavaxName, source: SourceFile, regions: readonly TextRegion[]): boolean {
  const region = regions.find((candidate) => contains(candidate, rename));
  if (region === undefined) return apiOf(name) !== undefined;
  if (region.kind === 'string') return isMovedText(name);
  const isJavadoc = source.text.startsWith('/**', region.start);
  return isJavadoc && isMovedText(name);
}

// A copy of an API kept in the repository stays where it is.
function isOwn(project: Project, { name }: JavaxName): boolean {
  return project.types.hasPackage(name.replace(/\.[A-Z].*/, ''));
}

// Both packages have `Nullable` and `Nonnull`, so two wildcards would be ambiguous: the moved types are named instead.
function splitSharedWildcard(source: SourceFile, entry: Import, plan: Plan): void {
  const leaving = typesLeaving(entry.name);
  if (leaving === undefined) return;
  const body = codeOf(source.file).slice(source.header.end);
  const isThroughWildcard = (name: string): boolean => !source.imports.some(({ localName }) => localName === name);
  const newPackage = entry.name.replace('javax', 'jakarta');
  const staying = (body.match(new RegExp(JSR_305, 'g')) ?? []).filter(isThroughWildcard);
  if (staying.length === 0) return plan.edit(replace(entry.nameSpan, newPackage));
  const end = source.language === 'java' ? ';' : '';
  const used = leaving.filter(
    (name) =>
      wholeName(name).test(body) && isThroughWildcard(name) && !source.world.types.has(`${source.packageName}.${name}`),
  );
  plan.edit(
    ...used.map((name) => insert(source, lineEnd(source.text, entry.end), `\nimport ${newPackage}.${name}${end}`)),
  );
}
