import type { Rule } from '../../../engine/rule.ts';
import { type Edit, remove, replace } from '../../../text/edit.ts';
import { removeItems } from '../../../text/lists.ts';
import { lineEnd, lineStart } from '../../../text/lines.ts';
import { contains, type Span, spanOf, type TextFile } from '../../../text/text-file.ts';
import { filesAroundBuild, isInComment, jdkTable, LAUNCHING_FILE } from './jdk-files.ts';

/** What is left of a line that says nothing without its flags. */
const EMPTY_LINE = /^\s*(?:|\\|\^|-|-?\s*(['"])\1,?|<([\w.]+)>\s*<\/\2>|jvmArgs[\s(]*(?:(['"])\3[\s,]*)*\)?)\s*$/;
/** Strings with commas between them, in brackets or after `jvmArgs`. */
const STRING_LIST = /(?<=[[(]\s*|jvmArgs[ \t]+)(?:(?:"[^"\n]*"|'[^'\n]*')(?:[\s\\]*,[\s\\]*)?)+/g;

export const jvmFlagsRule: Rule = {
  id: 'build/jvm-flags',
  reason: 'Java 17 refuses to start with these options.',
  guide: 'https://docs.oracle.com/en/java/javase/17/docs/specs/man/java.html#removed-java-options',
  apply(project, plan) {
    const rows = jdkTable().removedFlags.map(({ match, review }) => ({
      pattern: new RegExp(`(?<![\\w-])(?:${match})(?=[\\s'"<\\\\}]|$)`, 'g'),
      review,
    }));
    for (const file of filesAroundBuild(project, LAUNCHING_FILE)) {
      const flags = rows.flatMap(({ pattern, review }) => {
        const matches = [...file.text.matchAll(pattern)].filter(({ index }) => !isInComment(file.text, index));
        const spans = matches.map(({ 0: flag, index }) => spanOf(file, index, index + flag.length));
        if (review !== undefined && spans[0] !== undefined)
          plan.report({ severity: 'review', at: spans[0], ...review });
        return spans;
      });
      if (flags.length > 0)
        plan.edit(
          ...removeFlags(
            file,
            flags.sort((a, b) => a.start - b.start),
          ),
        );
    }
  },
};

function removeFlags(file: TextFile, flags: readonly Span[]): Edit[] {
  const lines = [...new Set(flags.map(({ start }) => lineStart(file.text, start)))].map((start) =>
    spanOf(file, start, lineEnd(file.text, start)),
  );
  const emptied = lines.filter((line) => EMPTY_LINE.test(textWithout(file, line, flags)));
  const left = flags.filter((flag) => !emptied.some((line) => contains(line, flag)));
  const items = [...file.text.matchAll(STRING_LIST)].map(({ 0: list, index }) =>
    [...list.matchAll(/"[^"]*"|'[^']*'/g)].map(({ 0: item, index: at }) =>
      spanOf(file, index + at, index + at + item.length),
    ),
  );
  const isWhole = (item: Span, flag: Span): boolean => item.start + 1 === flag.start && item.end - 1 === flag.end;
  const words = left.filter((flag) => !items.flat().some((item) => isWhole(item, flag)));
  return [
    ...emptied.map((line) => remove(file, line)),
    ...items.flatMap((list) =>
      removeItems(
        list,
        list.filter((item) => left.some((flag) => isWhole(item, flag))),
      ),
    ),
    ...runsOf(file, words).map((run) => replace(withAdjacentSpace(file, run), '')),
  ];
}

function textWithout(file: TextFile, line: Span, flags: readonly Span[]): string {
  const inside = flags.filter((flag) => contains(line, flag));
  const starts = [line.start, ...inside.map(({ end }) => end)];
  return starts.map((start, index) => file.text.slice(start, inside[index]?.start ?? line.end)).join('');
}

/** Flags with only spaces between them, as one span. */
function runsOf(file: TextFile, flags: readonly Span[]): Span[] {
  const runs: Span[] = [];
  for (const flag of flags) {
    const last = runs.at(-1);
    if (last !== undefined && /^[ \t]+$/.test(file.text.slice(last.end, flag.start)))
      runs[runs.length - 1] = { ...last, end: flag.end };
    else runs.push(flag);
  }
  return runs;
}

function withAdjacentSpace({ text }: TextFile, span: Span): Span {
  const after = /^[ \t]*/.exec(text.slice(span.end, lineEnd(text, span.end)))?.[0].length ?? 0;
  if (after > 0) return { ...span, end: span.end + after };
  return { ...span, start: text.slice(0, span.start).replace(/[ \t]+$/, '').length };
}
