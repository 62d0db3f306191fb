import type { Plan } from '../../../../engine/rule.ts';
import { configurationOf } from '../../../../project/config/configuration.ts';
import type { Project } from '../../../../project/project.ts';
import { textRegionsOf } from '../../../../syntax/lexical.ts';
import { type Edit, replace } from '../../../../text/edit.ts';
import { type Span, spanOf } from '../../../../text/text-file.ts';
import { openApi } from './libraries.ts';

const OLD_PATH = /(?<=^|["',\s])(\/(?:v2|\*)\/api-docs|\/swagger-resources)(?:\/\*\*|\/)?(?=$|["',\s])/g;
const MATCHES_REQUESTS = ['ecurity', 'excludePathPatterns'];

/**
 * A rule for a path that Springfox served now names the path that took its place, whether it opens or guards it.
 * The old paths serve nothing any more, so no rule is added and none covers more than the description.
 */
export function movePaths(project: Project, plan: Plan): void {
  for (const source of project.sourcesMentioning(...Object.keys(openApi().paths))) {
    const strings = textRegionsOf(source.file).filter(({ kind }) => kind === 'string');
    if (source.isTest) plan.edit(...strings.flatMap((span) => requestEdits(source.text, span)));
    else if (source.mentions(...MATCHES_REQUESTS)) plan.edit(...patternEdits(source.text, strings));
  }
  for (const { file, entries } of project.modules.flatMap((module) => configurationOf(project, module).files)) {
    const values = entries.filter(({ key }) => !key.startsWith('springfox.')).map(({ valueSpan }) => valueSpan);
    plan.edit(...patternEdits(file.text, values));
  }
}

function patternEdits(text: string, values: readonly Span[]): Edit[] {
  const matches = values.flatMap((value) =>
    [...text.slice(value.start, value.end).matchAll(OLD_PATH)].map(({ 0: old, 1: path = '', index }) => ({
      span: spanOf(value, value.start + index, value.start + index + old.length),
      successor: openApi().paths[path] ?? old,
    })),
  );
  return matches
    .filter(({ successor }) => !text.includes(successor))
    .map(({ span, successor }) => replace(span, successor));
}

function requestEdits(text: string, literal: Span): Edit[] {
  return text.slice(literal.start, literal.end) === '"/v2/api-docs"' ? [replace(literal, '"/v3/api-docs"')] : [];
}
