import type { Project } from '../../../../project/project.ts';
import { textRegionsOf } from '../../../../syntax/lexical.ts';
import { type Span, spanOf } from '../../../../text/text-file.ts';
import type { Application } from '../../../shared/application.ts';
import { columnNameOf, persistentClassesOf, textOf } from '../entities.ts';
import { hibernateChanges, jpa } from '../hibernate.ts';

export interface Word extends Span {
  readonly word: string;
}

/** What an application's SQL and mappings ask of H2 that 1.4 did by default. */
export interface H2Usage {
  /** Names of tables and columns that are keywords now. */
  readonly keywordsInMappings: readonly Word[];
  readonly keywordsInSql: readonly Word[];
  /** The first place that needs each compatibility mode. */
  readonly needsLegacyMode: Span | undefined;
  readonly needsMySqlMode: Span | undefined;
  /** The first column whose type now rounds to whole numbers. */
  readonly unscaledDecimal: Span | undefined;
}

/** SQL with its comments, strings and quoted names blanked out. */
interface Sql {
  readonly path: string;
  readonly offset: number;
  readonly text: string;
}

const OTHER_DATABASE = /resources\/.*(?:mysql|maria|postgres|oracle|sqlserver|mssql|hsql|db2|sqlite)/i;
const NOT_CODE = /--.*|\/\*[^]*?\*\/|'[^']*'|\\?"[^"]*"|`[^`]*`/g;
const RUNS_SQL = ['nativeQuery', 'NativeQuery', 'JdbcTemplate', '@Where', '@SQLDelete', 'ibatis'];
const LEGACY_SYNTAX = /\b(?:int|integer|bigint)\s+(?:not\s+null\s+)?identity\b|\bsysdate\b|\.nextval\b|\bidentity\(\)/i;
const MYSQL_SYNTAX = /\b(?:tiny|small|medium|big)?int(?:eger)?\s*(?:\(\d+\)|unsigned\b)/i;
const GENERATED_COLUMN = /\bauto_increment\b|\bidentity\b/i;
// H2 1.4 moved an identity column past each id that was inserted by hand, and took `null` for "generate one".
const INSERT_WITH_ID = /\binsert\s+into\s+[\w.]*\s*(?:values\s*\(\s*(?:\d|null\b)|\((?:[^)]*,)?\s*id\s*[,)])/i;
const FLAG_AS_NUMBER = /\b(?:is_\w+|\w+ed|active|valid|visible)\s*=\s*[01]\b/i;
const UNSCALED_DECIMAL = /\w\s+(?:decimal|numeric|number)\b(?!\s*\()(?=\s*(?:[,)]|not\b|null\b|default\b))/i;
const BEFORE_NAME =
  /(?:[.,]|(?<!extract|add|diff)\(|\b(?:table|exists|into|from|join|update|references|select|where|and|set|by|add|column|on))$/i;
const MYSQL_INDEX = /^key\s*\w*\s*\(\s*[a-z ]/i;
const CONTEXT = 200;

export function h2UsageOf(project: Project, application: Application): H2Usage {
  const scripts = application
    .resources(/\.sql$/)
    .filter(({ path }) => !OTHER_DATABASE.test(path))
    .map(({ path, text }) => sqlOf(path, 0, text));
  const inCode = application.sourcesMentioning(...RUNS_SQL).flatMap(({ file }) =>
    textRegionsOf(file)
      .filter(({ kind }) => kind === 'string')
      .map(({ start, end }) => sqlOf(file.path, start, file.text.slice(start, end).replace(/^"+|"+$/g, blanked))),
  );
  const statements = [
    ...scripts,
    ...inCode.filter(({ text }) => /\b(?:select|insert|update|delete|where)\s/i.test(text)),
  ];
  const generatesIds =
    first(scripts, GENERATED_COLUMN) !== undefined || application.sourcesMentioning('IDENTITY').length > 0;
  return {
    keywordsInMappings: keywordsInMappings(project, application),
    keywordsInSql: statements.flatMap(keywordsIn),
    needsLegacyMode:
      first(statements, LEGACY_SYNTAX) ??
      (generatesIds ? first(statements, INSERT_WITH_ID) : undefined) ??
      first([...scripts, ...inCode], FLAG_AS_NUMBER),
    needsMySqlMode: first(scripts, MYSQL_SYNTAX) ?? mySqlDialectOnH2(application),
    unscaledDecimal: first(scripts, UNSCALED_DECIMAL),
  };
}

// H2 1.4 put up with the `engine=InnoDB` of that dialect in any mode.
function mySqlDialectOnH2({ configuration }: Application): Span | undefined {
  const url = configuration.base('spring.datasource.url')?.value ?? 'jdbc:h2:';
  const dialect =
    configuration.base('spring.jpa.properties.hibernate.dialect') ?? configuration.base('spring.jpa.database-platform');
  return url.startsWith('jdbc:h2:') && dialect?.value.includes('MySQL') ? dialect : undefined;
}

function keywordsInMappings(project: Project, application: Application): Word[] {
  const quoting = application.configuration.valuesOf('spring.jpa.properties.hibernate.globally_quoted_identifiers');
  if (quoting.includes('true')) return [];
  const { releasable, fixed } = hibernateChanges().h2Keywords;
  const reachable = project.reachableFrom(application.module);
  const names = persistentClassesOf(project)
    .filter(({ source }) => project.modulesOf(source.path).some((module) => reachable.includes(module)))
    .flatMap(({ source, type, entityName, attributes }) => [
      { at: type.nameSpan, name: textOf(source, source.annotationOn(type, jpa('Table')), 'name') ?? entityName ?? '' },
      ...attributes
        .filter(
          (it) => source.annotationOn(it, jpa('JoinColumn')) || project.findType(it.type?.name ?? '')?.kind !== 'class',
        )
        .map((attribute) => ({ at: attribute.field.nameSpan, name: columnNameOf(attribute) })),
    ]);
  return names
    .map(({ at, name }) => ({ ...spanOf(at, at.start, at.end), word: name.toUpperCase() }))
    .filter(({ word }) => releasable.includes(word) || fixed.includes(word));
}

/** Where a name stands: after a dot, a comma, a bracket or a word that introduces one. */
function keywordsIn({ path, offset, text }: Sql): Word[] {
  const keyword = new RegExp(String.raw`\b(?:${hibernateChanges().h2Keywords.releasable.join('|')})\b`, 'gi');
  const isName = ({ 0: word, index }: RegExpExecArray): boolean =>
    BEFORE_NAME.test(text.slice(Math.max(index - CONTEXT, 0), index).trimEnd()) &&
    !MYSQL_INDEX.test(text.slice(index, index + word.length + CONTEXT));
  return [...text.matchAll(keyword)]
    .filter(isName)
    .map(({ 0: word, index }) => ({ ...spanOf({ path }, offset + index), word: word.toUpperCase() }));
}

function sqlOf(path: string, offset: number, text: string): Sql {
  return { path, offset, text: text.replace(NOT_CODE, blanked) };
}

function blanked(text: string): string {
  return ' '.repeat(text.length);
}

function first(statements: readonly Sql[], pattern: RegExp): Span | undefined {
  const sql = statements.find(({ text }) => pattern.test(text));
  return sql && spanOf(sql, sql.offset + sql.text.search(pattern));
}
