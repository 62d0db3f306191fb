import { linesAfter } from './lines.ts';
import type { Location, Locator } from './locator.ts';
import type { LogProblem, LogReader } from './problem.ts';

const UNRESOLVED =
  /Could not (?:resolve|find artifact|transfer)|could not be resolved|Non-resolvable|version' for .* is missing|Plugin \[id: .* not found/;
const MAVEN_PROJECT = /^\[ERROR\]\s+The project .*?\((.+)\) has \d+ errors?/;
const MAVEN_MODEL_ERROR = /^\[ERROR\] {3,}(.+) @ (?:\S+, )?(?:(\S.*?\.xml), )?line (\d+), column \d+/;
const MAVEN_FAILURE = /^\[ERROR\] ((?:Failed to execute goal|Plugin |No plugin found|Could not find|Unknown life).*)/;

/** Maven's own errors: in a POM, in resolving, or of a goal. */
export const readMavenErrors: LogReader = (lines, locator) => {
  let pom = '';
  return lines.flatMap((text) => {
    pom = MAVEN_PROJECT.exec(text)?.[1] ?? pom;
    const [, modelError, file = pom, line] = MAVEN_MODEL_ERROR.exec(text) ?? [];
    if (modelError !== undefined) return [problem(modelError, locator.file(file, line))];
    const failure = MAVEN_FAILURE.exec(text)?.[1];
    return failure === undefined ? [] : [problem(failure.replace(/ -> \[Help \d+\]$/, ''), {})];
  });
};

/** Gradle's "What went wrong" blocks. */
export const readGradleErrors: LogReader = (lines, locator) =>
  lines.flatMap((text, index) => {
    if (text !== '* What went wrong:') return [];
    const reasons = linesAfter(lines, index, (line) => line !== '' && !line.startsWith('* '), 6);
    const message = reasons.map((reason) => reason.replace(/^[\s>]+/, '')).join(' ');
    return [problem(message, scriptBefore(lines, index, locator))];
  });

/** The last words of `native-image`, or of a `java` that could not start. */
export const readToolErrors: LogReader = (lines) =>
  lines.flatMap((text) => (/^(?:Fatal error|Error): (?!Process completed|Exit)/.test(text) ? [problem(text, {})] : []));

function scriptBefore(lines: readonly string[], index: number, locator: Locator): Location {
  const [, script, line] =
    /^(?:Build file|Settings file|Script) '(.+)' line: (\d+)$/.exec(lines[index - 2] ?? '') ?? [];
  return script === undefined ? {} : locator.file(script, line);
}

function problem(message: string, place: Location): LogProblem {
  return { kind: UNRESOLVED.test(message) ? 'dependency' : 'build', message, ...place };
}
