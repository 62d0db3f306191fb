import type { SourceFile } from '../../project/source-file.ts';
import type { Call, Creation, Expression } from '../../syntax/outline.ts';
import { callOn, callTaking } from './value-uses.ts';

// Streams, optionals and Reactor's publishers, known by the names of their operators.

const WRAPS = /^(?:just|justOrEmpty|thenReturn|of|ofNullable|completedFuture)$/;
const MAPS = /^(?:map|thenApply|fromCallable)$/;
const FLATTENS = /^(?:flatMap|concatMap|flatMapMany|exchangeToMono|exchangeToFlux|thenCompose|defer)$/;
const KEEPS =
  /^(?:as|doOn\w+|doFinally|filter|defaultIfEmpty|switchIfEmpty|onError\w+|timeout|retry\w*|(?:subscribe|publish)On|log|cache|single|stream|sorted|distinct|toList|findFirst)$/;

/** The call that takes a method reference, or the lambda that returns a value. */
export function operatorTaking(source: SourceFile, value: Expression): Call | Creation | undefined {
  if (value.kind === 'reference') return callTaking(source, value);
  const node = value.node.ancestor('lambda_expression');
  const lambda = node && source.outline.expressionOf(node);
  return lambda?.kind === 'lambda' && lambda.returned.includes(value) ? callTaking(source, lambda) : undefined;
}

/** The container that a value becomes the element of. */
export function containerOf(source: SourceFile, value: Expression): Expression | undefined {
  const [taker, operator] = [callTaking(source, value), operatorTaking(source, value)];
  if (taker?.kind === 'call' && WRAPS.test(taker.name)) return taker;
  return operator?.kind === 'call' && MAPS.test(operator.name) ? operator : undefined;
}

/** The last expression that still has the elements of a container. */
export function lastCarrierOf(source: SourceFile, container: Expression): Expression {
  const next = callOn(source, container);
  const isKept =
    next !== undefined &&
    (KEEPS.test(next.name) || (next.name === 'collect' && /\bto(?:List|Set)\(\)\)$/.test(next.text)));
  if (next !== undefined) return isKept ? lastCarrierOf(source, next) : container;
  const operator = operatorTaking(source, container);
  return operator?.kind === 'call' && FLATTENS.test(operator.name) ? lastCarrierOf(source, operator) : container;
}
