import { isWellFormed, type Registration } from '../../migrations/native/tracing/registration.ts';
import type { LogProblem, LogReader } from './problem.ts';
import { stackTraceAt } from './stack-trace.ts';

type Sign = readonly [Registration['kind'], RegExp];

// GraalVM's own errors. It has quoted the names since version 25.
const MISSING: readonly Sign[] = [
  ['proxy', /(?<!-)proxy class inheriting \[([^\]]*)\]/],
  ['proxy', /Proxy class defined by interfaces \[([^\]]*)\] not found/],
  ['serialization', /class not found for declaringClass: (\S+)/],
  ['serialization', /(?:Cannot|tried to) serialize or deserialize (?:the )?(?:type |class )?'?([^\s']+)/],
  ['bundle', /access (?:the )?resource bundle with name '?([^\s']+)/],
  ['resource', /access (?:the )?resource at path '?\/?([^\s']+)/],
  [
    'reflection',
    /reflectively (?:access (?:the )?class|instantiate the array class|unsafe instantiate(?: class)?) '?([^\s']+)/,
  ],
  [
    'reflection',
    /reflectively (?:invoke|access) (?:method|constructor) '?(?:[^\s(]+ )*?([^\s(]+)\.(?:<init>|[a-z_$][\w$]*)\(/,
  ],
  ['reflection', /reflectively (?:invoke|access) (?:method|constructor) '?(?:[a-z]+ )*([^\s(]+)\(/],
  ['reflection', /reflectively (?:read or write|access) field '?(?:[^\s']+ )*?([^\s'#]+)[.#][\w$]+(?:'| without|$)/],
  ['reflection', /Record components not available for record class (\S+?)\.(?: |$)/],
  [
    'reflection',
    /(?:No serializer found for class |Cannot construct instance of `)([^\s`]+).*appears to be a native image/,
  ],
];

// On the JVM these mean that something is not there at all, which no registration mends.
const MISSING_IF_NATIVE: readonly Sign[] = [
  ['reflection', /ClassNotFoundException: (\S+?)\.?(?: |$)/],
  ['reflection', /NoSuchMethodException: ([^\s(]+)\.[^.\s(]+\(/],
  ['reflection', /EL100[48]E: .* (?:on object of type '|on type )([^\s']+)/],
  ['resource', /class path resource \[([^\]]+)\] cannot be (?:opened|resolved to URL) because it does not exist/],
  ['bundle', /Can't find bundle for base name ([^\s,]+)/],
];
const RAN_NATIVE =
  /^\s+at (?:org\.graalvm\.nativeimage\.builder\/|com\.oracle\.svm\.|java\.base@[\d.]+\/.*~\[\S+:na\])/;
const NEARBY_LINES = 200;
const IS_ERROR = /(?:Exception|Error)\b.*: |^\s*(?:Cannot|The program tried to) /;

/** Reflection, resources, proxies and serialization that a running native image was not built for. */
export const readMissingRegistrations: LogReader = (lines, locator) => {
  const isNativeFrame = lines.map((line) => RAN_NATIVE.test(line));
  return lines.flatMap((text, index): LogProblem[] => {
    if (!IS_ERROR.test(text)) return [];
    // Some versions set the name off on lines of its own.
    const statement = text.includes('The program tried to') ? joinedFrom(lines, index) : text;
    const isNative = isNativeFrame.slice(index, index + NEARBY_LINES).includes(true);
    const registration = registrationIn(statement, isNative ? [...MISSING, ...MISSING_IF_NATIVE] : MISSING);
    if (registration === undefined || !isWellFormed(registration)) return [];
    const names = registration.names.join(', ');
    return [
      {
        kind: 'registration',
        message: `The native image has no ${registration.kind} registration for ${names}`,
        fix: `Add a ${registration.kind} hint for \`${names}\` in a \`RuntimeHintsRegistrar\`.`,
        registration,
        ...stackTraceAt(lines, index, locator)?.place,
      },
    ];
  });
};

function joinedFrom(lines: readonly string[], index: number): string {
  return lines
    .slice(index, index + 5)
    .join(' ')
    .replace(/\s+/g, ' ');
}

function registrationIn(statement: string, signs: readonly Sign[]): Registration | undefined {
  for (const [kind, pattern] of signs) {
    const list = pattern.exec(statement)?.[1];
    if (list !== undefined)
      return { kind, names: list.split(',').map((name) => name.replace(/^\s*(?:interface )?'?|'$/g, '')) };
  }
  return undefined;
}
