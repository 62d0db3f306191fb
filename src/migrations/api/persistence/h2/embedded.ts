import type { Plan } from '../../../../engine/rule.ts';
import type { ConfigEntry } from '../../../../project/config/config-file.ts';
import { codeList } from '../../../../text/code-list.ts';
import type { Application } from '../../../shared/application.ts';
import { ensureProperty } from '../../../shared/ensure-property.ts';
import { keepDefault } from '../../../shared/keep-default.ts';
import type { Database } from '../databases.ts';
import { type H2Url, isInMemory } from './urls.ts';
import type { H2Usage } from './usage.ts';

export const ADOPT = 'Quote or rename those tables and columns, and move the scripts to the syntax of H2 2.';

const URL_KEY = 'spring.datasource.url';
const SLICES = ['@DataJpaTest', '@JdbcTest', '@DataJdbcTest', '@MybatisTest', '@AutoConfigureTestDatabase'];
const OWN_DATA_SOURCE = ['DataSourceBuilder', 'new HikariDataSource', 'EmbeddedDatabaseBuilder'];
// Elsewhere, a quoted name in lower case is not the name that the table was created with.
const QUOTING_IS_HARMLESS: readonly Database[] = ['mysql', 'mariadb', 'postgresql', 'sqlserver'];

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
  const { module, configuration } = application;
  const configured = urlsInEffect(application);
  const ownsDataSource = application.sourcesMentioning(...OWN_DATA_SOURCE).length > 0;
  const isEmbedded = databases.includes('h2') && !ownsDataSource && configured.every(({ isTest }) => isTest);
  if (isEmbedded) writeUrl(plan, needs);

  const inTests = configured.some(({ isTest }) => isTest) ? configured.filter(({ isTest }) => isTest) : configured;
  const testsAreInMemory =
    inTests.length > 0 ? inTests.every(({ value }) => isInMemory(configuration.resolve(value))) : isEmbedded;
  const hasSlices = application.sourcesMentioning(...SLICES).length > 0;
  if (hasSlices && testsAreInMemory) {
    const comment = 'Test slices use this in-memory database too, for the settings in its URL';
    ensureProperty(plan, module, { key: 'spring.test.database.replace', value: 'none', comment });
  } else if (hasSlices || (!isEmbedded && configured.length === 0 && urls.length === 0)) {
    quoteOrReport(plan, needs);
  }
}

function urlsInEffect({ configuration }: Application): ConfigEntry[] {
  const active = configuration.valuesOf('spring.profiles.active');
  return configuration
    .find(URL_KEY, 'spring.datasource.jdbc-url', 'spring.datasource.jndi-name')
    .filter(({ profile }) => profile === undefined || active.includes(profile));
}

function writeUrl(plan: Plan, { application, settings }: H2Needs): void {
  const name = application.predates('2.3') ? 'testdb' : '${random.uuid}';
  keepDefault(plan, application.module, {
    key: URL_KEY,
    value: [`jdbc:h2:mem:${name}`, 'DB_CLOSE_DELAY=-1', 'DB_CLOSE_ON_EXIT=FALSE', ...settings].join(';'),
    comment: 'The embedded database as before, with the settings that make H2 2 read the SQL of 1.4',
    adopt: ADOPT,
  });
}

function quoteOrReport(plan: Plan, { application: { module }, usage, settings, databases }: H2Needs): void {
  const canQuote = usage.keywordsInSql.length === 0 && databases.every((it) => QUOTING_IS_HARMLESS.includes(it));
  const [inMapping] = usage.keywordsInMappings;
  if (canQuote && inMapping !== undefined) {
    keepDefault(plan, module, {
      key: 'spring.jpa.properties.hibernate.auto_quote_keyword',
      value: 'true',
      comment: 'Names that H2 2 reserves are quoted, for the embedded database of the tests',
      adopt: ADOPT,
    });
  }
  const left =
    usage.keywordsInSql[0] ?? usage.needsMySqlMode ?? usage.needsLegacyMode ?? (canQuote ? undefined : inMapping);
  if (left === undefined) return;
  plan.report({
    severity: 'review',
    at: left,
    message: `H2 2 needs ${codeList(settings)} for this, and a database that Boot or the code embeds has no URL to put that in.`,
    fix: `If this runs on H2, give those tests \`spring.test.database.replace=none\` and the URL \`jdbc:h2:mem:test;${settings.join(';')}\`.`,
  });
}
