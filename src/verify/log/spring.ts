import { linesAfter } from './lines.ts';
import type { Locator } from './locator.ts';
import type { LogProblem, LogReader } from './problem.ts';
import { beanSourceIn, stackTraceAt } from './stack-trace.ts';

const FAILURE = /Application run failed$|^Exception in thread "main" /;
const AOT_FRAME = /^\s+at .*(?:AotProcessor|AotGenerator)\./;
// Spring's analysis has no end mark: what follows it is a log record, a build tool's line or a trace.
const AFTER_ANALYSIS = /^(?:\[[A-Z]+\]|\d\d[\d:-]{4}|> Task|FAILURE:|\S+Exception\b|\*{5})/;

/** An application that did not start, or whose AOT processing stopped. */
export const readSpringFailures: LogReader = (lines, locator) =>
  lines.flatMap((text, index): LogProblem[] => {
    if (text === 'APPLICATION FAILED TO START') return [analysisAt(lines, index, locator)];
    const trace = FAILURE.test(text) ? stackTraceAt(lines, index, locator) : undefined;
    if (trace === undefined) return [];
    const kind = trace.lines.some((line) => AOT_FRAME.test(line)) ? 'aot' : 'startup';
    return [{ kind, message: trace.cause, ...trace.place }];
  });

function analysisAt(lines: readonly string[], index: number, locator: Locator): LogProblem {
  const report = linesAfter(lines, index + 1, (line) => !AFTER_ANALYSIS.test(line), 60).join('\n');
  const [description = '', action] = report.replace('Description:', '').split(/^Action:$/m);
  const fix = action?.trim().split('\n\n')[0];
  return { kind: 'startup', message: description, ...(fix && { fix }), ...beanSourceIn(description, locator) };
}
