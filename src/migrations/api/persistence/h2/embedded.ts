import type { Plan } from '../../../../engine/rule.ts';
import type { ConfigEntry } from '../../../../project/config/config-file.ts';
import type { SourceFile } from '../../../../project/source-file.ts';
import type { Span } from '../../../../text/text-file.ts';
import { codeList } from '../../../../text/code-list.ts';
import type { Application } from '../../../shared/application.ts';
import { ensureProperty } from '../../../shared/ensure-property.ts';
import { keepDefault } from '../../../shared/keep-default.ts';
import type { Database } from '../databases.ts';
import { type H2Url, isInMemory } from './urls.ts';
import type { H2Usage } from './usage.ts';

export const ADOPT = 'Quote or rename those tables and columns, and move the scripts to the syntax of H2 2.';

const URL_KEY = 'spring.datasource.url';
const URL_KEYS = [URL_KEY, 'spring.datasource.jdbc-url', 'spring.datasource.jndi-name'];
const SLICES = ['@DataJpaTest', '@JdbcTest', '@DataJdbcTest', '@MybatisTest', '@AutoConfigureTestDatabase'];
const OWN_DATA_SOURCE = ['DataSourceBuilder', 'new HikariDataSource', 'EmbeddedDatabaseBuilder'];
// Elsewhere, a quoted name in lower case is not the name that the table was created with.
const QUOTING_IS_HARMLESS: readonly Database[] = ['h2', 'mysql', 'mariadb', 'postgresql', 'sqlserver'];

export interface H2Needs {
  readonly application: Application;
  readonly usage: H2Usage;
  /** What a URL has to end in. */
  readonly settings: readonly string[];
  readonly urls: readonly H2Url[];
  readonly databases: readonly Database[];
}

/** Gets the settings to databases that have no URL in the repository: Boot's own, and those of test slices. */
export function coverEmbeddedDatabases(plan: Plan, needs: H2Needs): void {
  const { application, databases, urls } = needs;
  const { module } = application;
  const configured = urlsInEffect(application);
  const ownsDataSource = application.sourcesMentioning(...OWN_DATA_SOURCE).length > 0;
  const isEmbedded = databases.includes('h2') && !ownsDataSource && configured.every(({ isTest }) => isTest);
  if (isEmbedded) writeUrl(plan, needs);

  const slices = application.sourcesMentioning(...SLICES);
  if (slices.length === 0 && (isEmbedded || configured.length > 0 || urls.length > 0)) return;
  // A database with a fixed name would be shared between test contexts, so for those quoting is the first choice.
  const prefersUrl = isEmbedded || !canQuote(needs) || placeInSql(needs.usage) !== undefined;
  if (slices.length > 0 && prefersUrl && testsStayInMemory(application, slices, isEmbedded)) {
    const comment = 'Test slices use this in-memory database too, for the settings in its URL';
    ensureProperty(plan, module, { key: 'spring.test.database.replace', value: 'none', comment });
  } else {
    quoteOrReport(plan, needs);
  }
}

/** Whether a slice that is no longer given a database of its own still cannot reach a real one. */
function testsStayInMemory(application: Application, slices: readonly SourceFile[], isEmbedded: boolean): boolean {
  const { configuration } = application;
  const switchesProfile = slices.some((slice) => slice.mentions('ActiveProfiles'));
  const configured = switchesProfile ? configuration.find(...URL_KEYS) : urlsInEffect(application);
  const ofTests = configured.filter(({ isTest, profile }) => isTest && profile === undefined);
  const reachable = ofTests.length > 0 && !switchesProfile ? ofTests : configured;
  return (
    (isEmbedded || reachable.length > 0) && reachable.every(({ value }) => isInMemory(configuration.resolve(value)))
  );
}

function urlsInEffect({ configuration }: Application): ConfigEntry[] {
  const active = configuration.valuesOf('spring.profiles.active');
  return configuration.find(...URL_KEYS).filter(({ profile }) => profile === undefined || active.includes(profile));
}

function writeUrl(plan: Plan, { application, settings }: H2Needs): void {
  const isSharedName = application.predates('2.3') && application.sourcesMentioning(...SLICES).length === 0;
  const name = isSharedName ? 'testdb' : '${random.uuid}';
  keepDefault(plan, application.module, {
    key: URL_KEY,
    value: [`jdbc:h2:mem:${name}`, 'DB_CLOSE_DELAY=-1', 'DB_CLOSE_ON_EXIT=FALSE', ...settings].join(';'),
    comment: 'The embedded database as before, with the settings that make H2 2 read the SQL of 1.4',
    adopt: ADOPT,
  });
}

function canQuote({ usage, databases }: H2Needs): boolean {
  return usage.keywordsInSql.length === 0 && databases.every((database) => QUOTING_IS_HARMLESS.includes(database));
}

function placeInSql({ keywordsInSql, needsMySqlMode, needsLegacyMode }: H2Usage): Span | undefined {
  return keywordsInSql[0] ?? needsMySqlMode ?? needsLegacyMode;
}

function quoteOrReport(plan: Plan, needs: H2Needs): void {
  const { application, usage, settings } = needs;
  const [inMapping] = usage.keywordsInMappings;
  if (canQuote(needs) && inMapping !== undefined) {
    keepDefault(plan, application.module, {
      key: 'spring.jpa.properties.hibernate.auto_quote_keyword',
      value: 'true',
      comment: 'Names that H2 2 reserves are quoted, for the embedded database of the tests',
      adopt: ADOPT,
    });
  }
  const left = placeInSql(usage) ?? (canQuote(needs) ? undefined : inMapping);
  if (left === undefined) return;
  plan.report({
    severity: 'review',
    at: left,
    message: `H2 2 needs ${codeList(settings)} for this, and a database that Boot or the code embeds has no URL to put that in.`,
    fix: `If this runs on H2, give those tests \`spring.test.database.replace=none\` and the URL \`jdbc:h2:mem:test;${settings.join(';')}\`.`,
  });
}
