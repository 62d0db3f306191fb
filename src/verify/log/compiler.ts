import { linesAfter } from './lines.ts';
import type { LogProblem, LogReader } from './problem.ts';

const FILE = String.raw`(?<file>\S.*?\.(?:java|kts?|groovy))`;
const LINE = String.raw`(?<line>\d+)`;
const COMPILE_ERRORS = [
  // javac under Maven
  String.raw`^\[ERROR\] ${FILE}:\[${LINE}(?:,\d+)?\] (?:error: )?`,
  // javac itself, and under Gradle
  String.raw`^\s*(?:\[ERROR\] )?${FILE}:${LINE}: error: `,
  // kotlinc from 1.8 on, and before
  String.raw`^(?:e:|\[ERROR\]) ${FILE}:${LINE}:\d+:? `,
  String.raw`^(?:e:|\[ERROR\]) ${FILE}: \(${LINE}, \d+\):? `,
  // groovyc
  String.raw`^\s*(?:\[ERROR\] )?(?<file>\S.*?\.groovy): ${LINE}: `,
].map((opening) => new RegExp(`${opening}(?<message>.+)`));
const SYMBOL = /^(?:\[ERROR\])?\s+symbol:\s+(.+)/;

export const readCompileErrors: LogReader = (lines, locator) =>
  lines.flatMap((text, index): LogProblem[] => {
    const { file, line, message } = compileErrorIn(text) ?? {};
    if (file === undefined || message === undefined) return [];
    const details = linesAfter(lines, index, (next) => compileErrorIn(next) === undefined, 3);
    const symbol = details.map((detail) => SYMBOL.exec(detail)?.[1]).find((name) => name !== undefined);
    const place = locator.file(file, line);
    // A generated source is not the repository's, but its name is still the best clue.
    const origin = place.path === undefined ? `${file}:${line}: ` : '';
    return [
      { kind: 'compile', message: origin + (symbol === undefined ? message : `${message}: ${symbol}`), ...place },
    ];
  });

function compileErrorIn(line: string): Record<string, string | undefined> | undefined {
  if (!/\.(?:java|kts?|groovy):/.test(line)) return undefined;
  return COMPILE_ERRORS.map((pattern) => pattern.exec(line)?.groups).find((groups) => groups !== undefined);
}
