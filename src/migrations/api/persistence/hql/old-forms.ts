import { columnNameOf } from '../entities.ts';
import type { QueryScope } from './query-scope.ts';
import type { QueryText } from './query-text.ts';

/** A part of a query that Hibernate 6 rejects or reads differently. Without `text`, it has no sure replacement. */
export interface OldForm {
  readonly start: number;
  readonly end: number;
  readonly text: string | undefined;
  readonly fix: string;
}

type Form = (query: QueryText, scope: QueryScope) => OldForm[];

const PATH = String.raw`(?<![\w.:#?'\0])[A-Za-z_]\w*(?:\.\w+)*`;
const LITERAL = String.raw`'[^']*'(?!')|-?\d+(?![\w.])`;
const COMPARISON = new RegExp(String.raw`(${PATH})\s*(=|<>|!=|<=?|>=?)\s*(${LITERAL})(?!\s*[-+*/|])`, 'g');
const BOOLEANS: Readonly<Record<string, string>> = { '0': 'false', '1': 'true' };

/** Each match of a pattern for which `replace` has something to say: new text, or `null` for no sure one. */
function form(
  pattern: RegExp,
  fix: string,
  replace: (match: RegExpExecArray, scope: QueryScope, query: QueryText) => string | null | undefined,
): Form {
  return (query, scope) =>
    [...query.text.matchAll(pattern)].flatMap((match) => {
      const text = replace(match, scope, query);
      return text === undefined
        ? []
        : { start: match.index, end: match.index + match[0].length, text: text ?? undefined, fix };
    });
}

const FORMS: readonly Form[] = [
  form(/(?<=^\s*update\s+)from\s+/gi, 'Leave out `from`.', () => ''),
  form(/\s+fetch\s+all\s+properties\b/gi, 'Leave it out.', () => ''),
  form(
    /\s*(=|<>|!=)\s*(null)\b/gi,
    'Write `is null` or `is not null`: a comparison with `null` is never true now.',
    nullTest,
  ),
  form(new RegExp(String.raw`(${PATH})\.size\b`, 'g'), 'Write `size(…)`.', ([, path = ''], scope) =>
    scope.kindAt(path) === 'collection' ? `size(${path})` : undefined,
  ),
  form(COMPARISON, "Use a literal of the attribute's own type, or a parameter.", typedComparison),
  form(
    new RegExp(String.raw`${PATH}(?=\s+(?:not\s+)?like\b)`, 'gi'),
    'Cast the number to a string.',
    ([path], scope) => (scope.kindAt(path) === 'number' ? `cast(${path} as string)` : undefined),
  ),
  form(
    new RegExp(String.raw`(${PATH})\s+is\s+(?:not\s+)?empty\b`, 'gi'),
    "Test for `null` or `''`: only a collection can be empty.",
    ([, path = ''], scope) => (['collection', 'other'].includes(scope.kindAt(path)) ? undefined : null),
  ),
  form(
    /\bcurrent_(?:date|timestamp)(?:\(\))?\s*[-+]\s*\d+\b(?!\s*(?:year|quarter|month|week|day|hour|minute|second))/gi,
    'Give the number a unit, as in `current_date - 1 day`.',
    () => null,
  ),
  form(/\?0\b/g, 'Number the parameters from `?1`.', () => null),
  form(
    /(?<![\w.:#'\0])[A-Za-z]\w*_\w+(?![\w.(])/g,
    'Use the name of the attribute rather than that of its column.',
    attributeForColumn,
  ),
];

export function oldFormsIn(query: QueryText, scope: QueryScope): OldForm[] {
  return FORMS.flatMap((find) => find(query, scope));
}

function nullTest({ 1: operator, 2: keyword, index, input }: RegExpExecArray): string | undefined {
  if (isAssignment(input, index)) return undefined;
  const test = operator === '=' ? ' is null' : ' is not null';
  return keyword === 'NULL' ? test.toUpperCase() : test;
}

function typedComparison(match: RegExpExecArray, scope: QueryScope, query: QueryText): string | null | undefined {
  const { 0: whole, 1: path = '', 3: masked = '', index } = match;
  const literal = query.written(index + whole.length - masked.length, index + whole.length);
  const withLiteral = (text: string | undefined): string | null =>
    text === undefined ? null : whole.slice(0, -masked.length) + text;
  const isQuoted = literal.startsWith("'");
  switch (scope.kindAt(path)) {
    case 'boolean':
      return withLiteral(BOOLEANS[literal.replaceAll("'", '')]);
    case 'number':
      return isQuoted ? withLiteral(/^'(-?(?:0|[1-9]\d*)(?:\.\d+)?)'$/.exec(literal)?.[1]) : undefined;
    case 'string':
      // As text, `'10' < '9'`, so only equality carries over.
      return isQuoted ? undefined : withLiteral(/^(?:=|<>|!=)$/.test(match[2] ?? '') ? `'${literal}'` : undefined);
    case 'temporal':
      return null;
    case 'entity': {
      const attribute = scope.attributeAt(path);
      const id = attribute && !isQuoted && !isAssignment(match.input, index) ? scope.idOf(attribute) : undefined;
      return id === undefined ? null : `${path}.${id.name}${whole.slice(path.length)}`;
    }
    default:
      return undefined;
  }
}

// Hibernate 5 passed a name that it did not know through to the SQL.
function attributeForColumn({ 0: name, input }: RegExpExecArray, scope: QueryScope): string | null | undefined {
  const isAlias = new RegExp(String.raw`(?:\bas|\)|\.\w+)\s+${name}\b`, 'i').test(input);
  const attributes = scope.roots.flatMap((root) => scope.attributesOf(root));
  if (isAlias || attributes.some((attribute) => attribute.name === name)) return undefined;
  const column = name.toLowerCase();
  const basic = attributes.find((it) => columnNameOf(it).toLowerCase() === column && scope.targetOf(it) === undefined);
  const association = attributes.find(
    (it) => scope.idOf(it) && [columnNameOf(it), `${columnNameOf(it)}_id`].includes(column),
  );
  if (basic === undefined && association === undefined) return undefined;
  if (scope.roots.length > 1 || /\bjoin\b/i.test(input)) return null;
  const path = basic?.name ?? (association && `${association.name}.${scope.idOf(association)?.name}`);
  return scope.rootPrefix + path;
}

/** Whether an offset is in the `set` clause of an update, outside any `case` or subquery. */
function isAssignment(query: string, offset: number): boolean {
  const keywords = query.slice(0, offset).match(/\b(?:set|where|when|end)\b/gi) ?? [];
  return (
    /^\s*update\b/i.test(query) && !keywords.some((it) => /where/i.test(it)) && !/when/i.test(keywords.at(-1) ?? '')
  );
}
