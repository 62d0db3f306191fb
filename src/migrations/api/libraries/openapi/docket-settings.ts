import type { SourceFile } from '../../../../project/source-file.ts';
import { simpleNameOf } from '../../../../syntax/names.ts';
import type { Call, Creation, Expression } from '../../../../syntax/outline.ts';
import { contains } from '../../../../text/text-file.ts';
import { MODELS } from './api-info.ts';
import { originsOf, within } from './chains.ts';
import { construct, lambdaCall, stringLiteral } from './spelling.ts';

const SCHEME = `${MODELS}.security.SecurityScheme`;

/** They leave springdoc's description as it would be anyway. */
const NO_EFFECT = new Set([
  'select',
  'build',
  'enable',
  'groupName',
  'useDefaultResponseMessages',
  'forCodeGeneration',
  'genericModelSubstitutes',
]);

/** What one call on a `Docket` becomes: calls on the `OpenAPI` document, or on the group that selects endpoints. */
export interface Setting {
  readonly document?: readonly string[];
  readonly selection?: readonly string[];
}

/** None for a setting that has no counterpart. */
export function settingOf(source: SourceFile, call: Call): Setting | undefined {
  const [value] = call.arguments;
  if (NO_EFFECT.has(call.name) || (call.name === 'pathMapping' && value?.text === '"/"')) return {};
  if (value === undefined) return undefined;
  const origins = call.arguments.flatMap((argument) => originsOf(source, argument));
  const creations = within(source.outline.creations, origins);
  const calls = within(source.outline.calls, origins);
  // Only an argument that means the same in the Docket's own method can move there.
  const movable = (expression: Expression | undefined): string | undefined => {
    const locals = within(source.outline.names, expression ? [expression] : []).flatMap(
      (name) => source.variableOf(name) ?? [],
    );
    const constant = expression && source.constantOf(expression);
    if (locals.every(({ kind, scope }) => kind === 'field' || contains(scope, call))) return expression?.text;
    return constant === undefined ? undefined : stringLiteral(source, constant);
  };
  switch (call.name) {
    case 'apiInfo':
      return source.hasType(value, 'springfox.documentation.service.ApiInfo') || value.text.includes('ApiInfo.')
        ? undefined
        : { document: [`.info(${value.text})`] };
    case 'tags':
      return all(
        'document',
        named(creations, 'Tag').map(
          ({ arguments: [name, text] }) =>
            fill`.addTagsItem(${construct(source, `${MODELS}.tags.Tag`)}.name(${movable(name)}).description(${movable(text)}))`,
        ),
      );
    case 'securitySchemes':
      return all(
        'document',
        named(creations, 'ApiKey', 'BasicAuth').map(
          (scheme) =>
            fill`.schemaRequirement(${movable(scheme.arguments[0])}, ${schemeOf(source, scheme, movable(scheme.arguments[1]))})`,
        ),
      );
    case 'securityContexts': {
      const references = [
        ...named(creations, 'SecurityReference'),
        ...calls.filter(({ name }) => name === 'reference'),
      ];
      return all(
        'document',
        references.map(
          (reference) =>
            fill`.addSecurityItem(${construct(source, `${MODELS}.security.SecurityRequirement`)}.addList(${movable(reference.arguments[0])}))`,
        ),
      );
    }
    case 'apis':
    case 'paths':
      return selectionOf(source, calls, movable);
    default:
      return undefined;
  }
}

function selectionOf(
  source: SourceFile,
  calls: readonly Call[],
  movable: (expression: Expression | undefined) => string | undefined,
): Setting | undefined {
  const isNegated = calls.some(({ name }) => name === 'not' || name === 'negate');
  const selectors = calls.filter(({ name }) =>
    ['any', 'none', 'basePackage', 'ant', 'regex', 'withMethodAnnotation', 'withClassAnnotation'].includes(name),
  );
  if (selectors.length === 0 || (isNegated && selectors.length > 1)) return undefined;
  const grouped = new Map<string, (string | undefined)[]>();
  const filters: (string | undefined)[] = [];
  for (const {
    name,
    arguments: [value],
  } of selectors) {
    const pattern = name === 'regex' ? antPatternOf(source, value) : movable(value);
    // springdoc leaves out Boot's error controller, and describes only REST controllers, by itself.
    if (
      (name === 'any' && !isNegated) ||
      (isNegated && /\/error|org\.springframework\.boot/.test(pattern ?? value?.text ?? '')) ||
      /^RestController\b/.test(pattern ?? '')
    )
      continue;
    if (name.startsWith('with')) filters.push(isNegated ? undefined : annotationFilter(source, name, value));
    else {
      const method =
        name === 'basePackage'
          ? `packagesTo${isNegated ? 'Exclude' : 'Scan'}`
          : `pathsTo${isNegated ? 'Exclude' : 'Match'}`;
      grouped.set(method, [...(grouped.get(method) ?? []), pattern]);
    }
  }
  const selection = [
    ...filters,
    ...[...grouped].map(([method, values]) =>
      values.includes(undefined) ? undefined : `.${method}(${values.join(', ')})`,
    ),
  ];
  return selection.length === 0 ? {} : all('selection', selection);
}

function annotationFilter(
  source: SourceFile,
  selector: string,
  annotation: Expression | undefined,
): string | undefined {
  if (annotation?.kind !== 'class') return undefined;
  const successors: Record<string, string> = { ApiOperation: 'Operation', Api: 'tags.Tag' };
  const successor = successors[simpleNameOf(annotation.type.name)];
  const literal =
    successor === undefined
      ? annotation.text
      : annotation.text.replace(annotation.type.text, `io.swagger.v3.oas.annotations.${successor}`);
  const holder = selector === 'withClassAnnotation' ? 'method.getDeclaringClass()' : 'method';
  return lambdaCall(source, 'addOpenApiMethodFilter', 'method', `${holder}.isAnnotationPresent(${literal})`);
}

function antPatternOf(source: SourceFile, regex: Expression | undefined): string | undefined {
  const [, path, rest] = /^\^?((?:\/[\w-]+)*)(\/?\.\*)?\$?$/.exec((regex && source.constantOf(regex)) ?? '?') ?? [];
  return path === undefined ? undefined : `"${path}${rest === undefined ? '' : '/**'}"`;
}

function schemeOf(
  source: SourceFile,
  { type, arguments: [, , passAs] }: Creation,
  keyName: string | undefined,
): string | undefined {
  if (type.name.endsWith('BasicAuth')) return `${construct(source, SCHEME)}.type(${SCHEME}.Type.HTTP).scheme("basic")`;
  const place = /header|query|cookie/i
    .exec((passAs && source.constantOf(passAs)) ?? passAs?.text ?? '')?.[0]
    .toUpperCase();
  const setPlace = source.language === 'kotlin' ? '`in`' : 'in';
  return fill`${construct(source, SCHEME)}.type(${SCHEME}.Type.APIKEY).${setPlace}(${SCHEME}.In.${place}).name(${keyName})`;
}

function named(creations: readonly Creation[], ...names: string[]): Creation[] {
  return creations.filter(({ type }) => names.includes(simpleNameOf(type.name)));
}

/** The template, or nothing if a value in it is missing. */
function fill(strings: TemplateStringsArray, ...values: (string | undefined)[]): string | undefined {
  return values.includes(undefined) ? undefined : String.raw(strings, ...values);
}

function all(kind: keyof Setting, calls: readonly (string | undefined)[]): Setting | undefined {
  const known = calls.filter((call) => call !== undefined);
  return known.length === 0 || known.length < calls.length ? undefined : { [kind]: [...new Set(known)] };
}
