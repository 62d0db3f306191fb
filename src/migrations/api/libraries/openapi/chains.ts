import type { SourceFile } from '../../../../project/source-file.ts';
import { codeOf } from '../../../../syntax/lexical.ts';
import type { Call, Element, Expression } from '../../../../syntax/outline.ts';
import { endsLine, startsLine } from '../../../../text/lines.ts';
import { contains, type Span, spanOf } from '../../../../text/text-file.ts';

/** One link of a chain, from its dot; with `withBreak`, from the line break before a link that ends the statement. */
export function linkSpan(source: SourceFile, call: Call, withBreak = false): Span {
  const dot = codeOf(source.file).lastIndexOf('.', call.nameSpan.start);
  const takesBreak =
    withBreak &&
    startsLine(source.text, dot) &&
    !endsLine(source.text, call.end) &&
    !source.text.startsWith('.', call.end);
  return spanOf(source, takesBreak ? (call.receiver?.end ?? dot) : dot, call.end);
}

/** The code that an expression's value comes from: itself, and the file's methods and variables that it leads to. */
export function originsOf(source: SourceFile, expression: Expression): Span[] {
  const { calls, names } = source.outline;
  const origins = new Set<Element>([expression]);
  for (const origin of origins) {
    const methods = calls.filter((call) => contains(origin, call)).flatMap((call) => source.methodsCalledBy(call));
    const variables = names.filter((name) => contains(origin, name)).flatMap((name) => source.variableOf(name) ?? []);
    const fillings = calls.filter(
      (call) =>
        call.name === 'add' &&
        call.receiver &&
        variables.some((variable) => source.variableOf(call.receiver as Expression) === variable),
    );
    for (const found of [...methods, ...variables, ...fillings]) if (found.path === source.path) origins.add(found);
  }
  return [...origins];
}

export function within<Item extends Span>(items: readonly Item[], origins: readonly Span[]): Item[] {
  return items.filter((item) => origins.some((origin) => contains(origin, item)));
}
