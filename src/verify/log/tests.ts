import { linesAfter } from './lines.ts';
import type { Locator } from './locator.ts';
import type { LogProblem, LogReader } from './problem.ts';
import { stackTraceAt } from './stack-trace.ts';

const SUREFIRE =
  /^(?:\[ERROR\] )?(?!Tests run:|\[)(\S.*?) (?:-- | )Time elapsed: [\d.,]+ s(?:ec)? +<<< (?:FAILURE|ERROR)!$/;
const GRADLE = /^(?!>)(\S.*? > .+) FAILED$/;
const GRADLE_CAUSE = /^\s+(?:Caused by: )?(?:[\w$]+\.)+([\w$]+) at (\S+):(\d+)$/;

export const readTestFailures: LogReader = (lines, locator) =>
  lines.flatMap((text, index): LogProblem[] => {
    const surefireTest = text.endsWith('!') ? SUREFIRE.exec(text)?.[1] : undefined;
    if (surefireTest !== undefined) return [testFailure(surefireTest, lines, index + 1, locator)];
    const gradleTest = text.endsWith(' FAILED') ? GRADLE.exec(text)?.[1] : undefined;
    if (gradleTest === undefined) return [];
    const details = linesAfter(lines, index, (line) => line.startsWith('    '), 200).map((line) => line.slice(4));
    return [shortGradleFailure(gradleTest, details, locator) ?? testFailure(gradleTest, details, 0, locator)];
  });

/** A failed test, from the trace that starts at `index`. */
export function testFailure(test: string, lines: readonly string[], index: number, locator: Locator): LogProblem {
  const trace = stackTraceAt(lines, index, locator);
  const testClass = /\(([\w.$]+)\)$/.exec(test)?.[1] ?? test.replace(/\.[^.]*$/, '');
  const place = trace?.place.path === undefined ? locator.type(testClass) : trace.place;
  return { kind: 'test', message: `${test}: ${trace?.cause ?? 'failed'}`, ...place };
}

// Unless told otherwise, Gradle prints each cause as a class and a place, with no message.
function shortGradleFailure(test: string, details: readonly string[], locator: Locator): LogProblem | undefined {
  const causes = details.map((line) => GRADLE_CAUSE.exec(` ${line}`)).filter((match) => match !== null);
  const [, , file = '', line] = causes[0] ?? [];
  if (causes.length === 0) return undefined;
  const testClass = test.slice(0, test.indexOf(' > '));
  const place = file.startsWith(`${testClass}.`) ? locator.type(testClass, file, line) : locator.type(testClass);
  return { kind: 'test', message: `${test}: ${causes.at(-1)?.[1]}`, ...place };
}
