import { linesAfter } from './lines.ts';
import type { Location, Locator } from './locator.ts';

export interface StackTrace {
  /** The innermost exception, without its package. */
  readonly cause: string;
  /** The repository's code nearest to that exception. */
  readonly place: Location;
  readonly lines: readonly string[];
}

const THROWN =
  /^\s*(?:Caused by: |Exception in thread ".*?" )?(?:[\w$]+\.)+([\w$]*(?:Exception|Error|Failure|Throwable)\b.*)/;
const FRAME = /^\s+at (?:\S*\/)?([\w$.]+)\.([^.(]+)\(([^:)]+):(\d+)\)/;
const BEAN_SOURCES = [
  /defined in (?:file|class path resource|URL) \[(?:[^\]]*\/(?:classes!?|(?:java|kotlin)\/main)\/)?([\w/$]+)\.class\]/g,
  /(?:constructor|method \w+|Field \w+) in ([\w.$]+) required/g,
];
const LONGEST_TRACE = 1000;
// Assertion messages run over a few lines before the first frame.
const LONGEST_MESSAGE = 25;

/** The first trace that starts at `index` or just after it. */
export function stackTraceAt(lines: readonly string[], index: number, locator: Locator): StackTrace | undefined {
  const offset = lines.slice(index, index + 4).findIndex((line) => THROWN.test(line));
  if (offset === -1) return undefined;
  const trace = traceLines(lines, index + offset);
  const causes = trace.flatMap((line, at) => (at === 0 || line.startsWith('Caused by: ') ? [at] : []));
  const root = causes.at(-1) ?? 0;
  const rest = linesAfter(trace, root, (line) => !isFrame(line), 6);
  const cause = [THROWN.exec(trace[root] ?? '')?.[1] ?? trace[root], ...rest].join(' ');
  const inFrames = causes
    .toReversed()
    .map((start, nth, all) => firstOwnFrame(trace.slice(start, all[nth - 1]), locator));
  const place = inFrames.find((each) => each !== undefined) ?? beanSourceIn(trace.join('\n'), locator);
  return { cause, place, lines: trace };
}

/** The source of the innermost of the project's beans that a Spring message names. */
export function beanSourceIn(message: string, locator: Locator): Location {
  const names = BEAN_SOURCES.flatMap((pattern) => [...message.matchAll(pattern)].map(([, name = '']) => name));
  return names.map((name) => locator.type(name.replaceAll('/', '.'))).findLast(({ path }) => path !== undefined) ?? {};
}

function traceLines(lines: readonly string[], start: number): string[] {
  let end = start + 1;
  let isInMessage = true;
  for (let at = end; at < Math.min(lines.length, start + LONGEST_TRACE) && at - end < LONGEST_MESSAGE; at++) {
    const line = lines[at] ?? '';
    if (isFrame(line) || /^(?:Caused by|\s+Suppressed): /.test(line)) {
      end = at + 1;
      isInMessage = !isFrame(line);
    } else if (!isInMessage || /^\[(?:INFO|ERROR|WARNING)\]/.test(line)) break;
  }
  return lines.slice(start, end);
}

function isFrame(line: string): boolean {
  return /^\s+(?:at \S.*\(.*\)|\.\.\. \d+ )/.test(line);
}

function firstOwnFrame(lines: readonly string[], locator: Locator): Location | undefined {
  for (const text of lines) {
    const [, type, method, file, line] = FRAME.exec(text) ?? [];
    // Every failure to start passes through `main`, which says nothing about its cause.
    const place = type === undefined || method === 'main' ? {} : locator.type(type, file, line);
    if (place.path !== undefined) return place;
  }
  return undefined;
}
