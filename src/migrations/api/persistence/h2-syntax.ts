import type { Plan, Rule } from '../../../engine/rule.ts';
import type { Project } from '../../../project/project.ts';
import { codeList } from '../../../text/code-list.ts';
import { insert, replace } from '../../../text/edit.ts';
import { spanOf } from '../../../text/text-file.ts';
import { isOlder } from '../../../text/version.ts';
import { Application } from '../../shared/application.ts';
import { databasesFor } from './databases.ts';
import { ADOPT, coverEmbeddedDatabases } from './h2/embedded.ts';
import { H2, type H2Url, h2UrlsOf, oldH2Of } from './h2/urls.ts';
import { type H2Usage, h2UsageOf, type Word } from './h2/usage.ts';
import { hibernateChanges } from './hibernate.ts';

// H2 2 refuses a connection that names one of these.
const REMOVED_SETTING = /;(?:MVCC|MULTI_THREADED|MV_STORE)\\?=\w+/gi;

export const h2Syntax: Rule = {
  id: 'api/h2-syntax',
  reason: 'H2 2 reserves more words and is stricter than 1.4, unless its URL asks for the old ways.',
  guide: 'https://www.h2database.com/html/migration-to-v2.html',
  apply(project, plan) {
    for (const application of Application.all(project)) {
      const h2 = project.findDependency(application.module, H2);
      const staysAt14 = isOlder(h2?.version?.value ?? '2', '2');
      if (h2 === undefined || staysAt14 || !isOlder(oldH2Of(project, application), '2')) continue;
      const usage = h2UsageOf(project, application);
      reportWhatNoSettingKeeps(plan, usage);
      const settings = settingsFor(usage);
      const urls = h2UrlsOf(application);
      for (const url of urls) {
        dropRemovedSettings(project, plan, url);
        extend(plan, url, settings);
      }
      if (settings.length === 0) continue;
      coverEmbeddedDatabases(plan, {
        application,
        usage,
        settings,
        urls,
        databases: databasesFor(project, application.module.buildFile),
      });
    }
  },
};

function settingsFor({ keywordsInMappings, keywordsInSql, needsLegacyMode, needsMySqlMode }: H2Usage): string[] {
  const used = [...keywordsInMappings, ...keywordsInSql].map(({ word }) => word);
  const keywords = hibernateChanges().h2Keywords.releasable.filter((word) => used.includes(word));
  // The MySQL mode also treats identity columns and booleans as 1.4 did.
  const mode = needsMySqlMode ? 'MySQL' : needsLegacyMode && 'LEGACY';
  return [...(mode ? [`MODE=${mode}`] : []), ...(keywords.length > 0 ? [`NON_KEYWORDS=${keywords.join(',')}`] : [])];
}

function dropRemovedSettings({ files }: Project, plan: Plan, url: H2Url): void {
  const written = files.get(url.path)?.text.slice(url.start, url.end) ?? '';
  for (const { 0: setting, index } of written.matchAll(REMOVED_SETTING)) {
    plan.edit(replace(spanOf(url, url.start + index, url.start + index + setting.length), ''));
  }
}

function extend(plan: Plan, url: H2Url, settings: readonly string[]): void {
  const missing = settings.filter((setting) => !url.text.toUpperCase().includes(`;${setting.replace(/=.*/, '=')}`));
  if (missing.length === 0) return;
  plan.edit(insert(url, url.end, (url.text.endsWith(';') ? '' : ';') + missing.join(';')));
  plan.keep({
    at: url,
    message: `H2 goes on reading the application's SQL as 1.4 did: ${codeList(missing)}.`,
    adopt: ADOPT,
  });
}

function reportWhatNoSettingKeeps(plan: Plan, { keywordsInMappings, unscaledDecimal }: H2Usage): void {
  const isFixed = ({ word }: Word): boolean => hibernateChanges().h2Keywords.fixed.includes(word);
  for (const name of keywordsInMappings.filter(isFixed)) {
    plan.report({
      severity: 'review',
      at: name,
      message: `\`${name.word}\` is a keyword in H2 2, so this table cannot be created or queried there.`,
      fix: 'Give it another name, or quote the name in its mapping.',
    });
  }
  if (unscaledDecimal === undefined) return;
  plan.report({
    severity: 'review',
    at: unscaledDecimal,
    message: 'In H2 2, a decimal column without a precision rounds every value to a whole number.',
    fix: 'Give it a precision and a scale, such as `decimal(19, 2)`.',
  });
}
