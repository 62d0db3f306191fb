import type { SourceFile } from '../../../../project/source-file.ts';
import { qualifierOf } from '../../../../syntax/names.ts';
import type { Call, Creation, Expression, StringLiteral } from '../../../../syntax/outline.ts';
import { contains } from '../../../../text/text-file.ts';
import { reportGap } from '../gaps.ts';
import type { Survey } from '../survey.ts';
import { libraryCalls } from '../trace/library-calls.ts';
import { stringsOf, UNKNOWN, wholeTextAround, withPlaceholdersFilled } from '../trace/strings.ts';
import { CLASSPATH_PREFIX, hintBundle, hintLocation } from './locations.ts';

const ACTION = 'reads it';
const LOADER_METHODS = [
  'getResource',
  'getResourceAsStream',
  'getResources',
  'getSystemResource',
  'getSystemResourceAsStream',
];
const BUNDLE_METHODS = ['setBasename', 'setBasenames', 'addBasenames'];
const READ_BY_AOT = ['PropertySource', 'ImportResource'].map(
  (name) => `org.springframework.context.annotation.${name}`,
);
const MESSAGE_SOURCES = ['', 'Reloadable'].map(
  (kind) => `org.springframework.context.support.${kind}ResourceBundleMessageSource`,
);

/** Classpath resources and bundles that code names. */
export function findResources(survey: Survey): void {
  const bundles = [
    ...libraryCalls(survey, ['java.util.ResourceBundle'], 'getBundle').map((call) => ({
      call,
      names: call.arguments.slice(0, 1),
    })),
    ...BUNDLE_METHODS.flatMap((name) => libraryCalls(survey, MESSAGE_SOURCES, name)).map((call) => ({
      call,
      names: call.arguments,
    })),
  ];
  for (const { call, names } of bundles) {
    for (const { result, origin } of names.flatMap((name) => stringsOf(survey, name))) {
      if (!hintBundle(survey, result, { at: origin, action: ACTION })) reportGap(survey, origin, call, 'resource');
    }
  }

  const loads = [
    ...libraryCalls(survey, ['org.springframework.core.io.ClassPathResource'], 'new'),
    ...LOADER_METHODS.flatMap((name) => survey.calls.named(name)).filter((call) => isLoaderCall(survey, call)),
    ...libraryCalls(survey, ['org.springframework.core.io.support.PropertiesLoaderUtils'], 'loadAllProperties'),
  ];
  for (const call of loads) hintLoad(survey, call);

  const handled = [...loads, ...bundles.map(({ call }) => call)];
  for (const source of survey.sourcesMentioning('classpath:', 'classpath*:')) {
    for (const literal of source.outline.strings) {
      if (!handled.some((call) => call.path === source.path && contains(call, literal)))
        hintMention(survey, source, literal);
    }
  }
}

function isLoaderCall({ project }: Survey, call: Call): boolean {
  const source = project.sourceOf(call);
  if (call.receiver === undefined || call.arguments.length !== 1 || source.methodsCalledBy(call).length > 0)
    return false;
  const receiver = source.typeOf(call.receiver)?.name ?? call.receiver.text;
  return /(?:[cC]lass|Loader|Resolver|ApplicationContext)(?:\(\))?$/.test(receiver);
}

function hintLoad(survey: Survey, call: Call | Creation): void {
  const [name, anchor] = call.arguments;
  const folder = folderOf(survey, call.kind === 'call' ? call.receiver : anchor);
  for (const { result, origin } of name ? stringsOf(survey, name) : []) {
    const isRelative = result !== '' && !result.startsWith('/') && !result.startsWith(UNKNOWN);
    const isClear = hintLocation(survey, isRelative ? folder + result : result, { at: origin, action: ACTION });
    if (!isClear) reportGap(survey, origin, call, 'resource');
  }
}

// A class looks for a relative name in its own package.
function folderOf({ project }: Survey, anchor: Expression | undefined): string {
  if (anchor === undefined) return '';
  const source = project.sourceOf(anchor);
  const isOwnClass = /^(?:this\.|this::)?(?:getClass\(\)|javaClass|class\.java)$/.test(anchor.text);
  const type = anchor.kind === 'class' && !isOwnClass ? source.resolveType(anchor.type).name : undefined;
  const packageName =
    type === undefined ? (isOwnClass ? source.packageName : '') : qualifierOf(type).replace(/\.[A-Z].*/, '');
  return packageName === '' ? '' : `${packageName.replaceAll('.', '/')}/`;
}

// Any other `classpath:` in code: in `@Value`, in a constant, or given to a library.
function hintMention(survey: Survey, source: SourceFile, literal: StringLiteral): void {
  if (!/classpath\*?:/.test(literal.value)) return;
  const isInferred = source
    .annotationsOf(...READ_BY_AOT)
    .some(
      (annotation) =>
        contains(annotation, literal) &&
        (annotation.type.name.endsWith('ImportResource') || !/\*|\$\{/.test(literal.value)),
    );
  if (isInferred) return;
  const configuration = survey.classpathAt(literal).configuration();
  const locations = stringsOf(survey, wholeTextAround(source, literal))
    .flatMap(({ result }) => withPlaceholdersFilled(configuration, result))
    .flatMap((text) => text.split(','))
    .filter((text) => CLASSPATH_PREFIX.test(text.trim()));
  for (const location of locations) {
    if (!hintLocation(survey, location, { at: literal, action: ACTION }))
      reportGap(survey, literal, literal, 'resource');
  }
}
