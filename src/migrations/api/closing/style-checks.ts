import type { Rule } from '../../../engine/rule.ts';
import type { Module, Plugin } from '../../../project/module.ts';
import type { Project } from '../../../project/project.ts';
import type { SourceFile } from '../../../project/source-file.ts';
import type { StyleCheck } from '../../../tables/schemas/style-checks.ts';
import { table } from '../../../tables/table.ts';
import { joinPath } from '../../../text/paths.ts';
import { sortImports } from './import-order.ts';

const checks = table<StyleCheck[]>('style-checks');

export const styleChecks: Rule = {
  id: 'api/style-checks',
  reason: 'The build checks the style of its sources, and `jakarta` sorts elsewhere than `javax` did.',
  guide: 'https://github.com/spring-projects/spring-boot/wiki/Spring-Boot-3.0-Migration-Guide#jakarta-ee',
  apply(project, plan) {
    for (const module of project.modules) {
      for (const plugin of module.plugins) {
        const check = checks().find(({ plugins }) => plugins.includes(plugin.id));
        if (check === undefined) continue;
        const changed = project.sourcesOf(module).filter(({ path, file }) => project.original.files.get(path) !== file);
        const orders = check.checksImportOrder && ordersImports(project, plugin, check);
        if (orders)
          plan.edit(...changed.flatMap((source) => sortImports(source, project.original.source(source.path))));
        const isAtRisk = changed.some(
          (source) => orders || isChangedBelowImports(source, project.original.source(source.path)),
        );
        if (!isAtRisk || (check.onlyChecks && !orders && !checksLayout(project, plugin))) continue;
        plan.report({
          severity: 'review',
          at: plugin,
          message: `${check.name} checks the sources in this build, and may want the rewritten code laid out differently.`,
          fix: `If its check fails, run \`${commandOf(project, module, check)}\` and ${check.onlyChecks ? 'correct what it lists' : 'commit the result'}.`,
        });
      }
    }
  },
};

function isChangedBelowImports(source: SourceFile, before: SourceFile | undefined): boolean {
  return source.text.slice(source.header.end) !== before?.text.slice(before.header.end);
}

function ordersImports(project: Project, plugin: Plugin, check: StyleCheck): boolean {
  return !check.onlyChecks || /ImportOrder|google_checks|SpringChecks/.test(checkstyleRules(project, plugin));
}

// Many builds run Checkstyle only to forbid `http://` links.
function checksLayout(project: Project, plugin: Plugin): boolean {
  const rules = checkstyleRules(project, plugin);
  return !/nohttp/i.test(rules) || /LineLength|Indentation|Whitespace|Javadoc|Header/.test(rules);
}

function checkstyleRules({ files }: Project, plugin: Plugin): string {
  const declaration = files.get(plugin.path)?.text.slice(plugin.start, plugin.end) ?? '';
  return [declaration, ...files.matching(/checkstyle[^/]*\.xml$|checkstyle\/[^/]*\.xml$/).map(({ text }) => text)].join(
    '\n',
  );
}

function commandOf({ files }: Project, { tool, rootDirectory }: Module, check: StyleCheck): string {
  const [wrapper, installed] = tool === 'maven' ? ['mvnw', 'mvn'] : ['gradlew', 'gradle'];
  return `${files.has(joinPath(rootDirectory, wrapper)) ? `./${wrapper}` : installed} ${check[tool] ?? check.maven}`;
}
