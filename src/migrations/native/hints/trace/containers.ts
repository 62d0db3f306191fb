import type { Call, Expression } from '../../../../syntax/outline.ts';
import type { Flow } from '../../../../tables/schemas/native-calls.ts';
import { matchesPattern } from '../resource-patterns.ts';
import { nativeCalls } from '../tables.ts';

// The search treats a collection, an optional, a publisher or a response as the values in it. The `flows` of the
// table name the library methods that put values into such a container, pass them on, or replace them.

/** Whether library methods of this name do that. Their classes are unknown, so the name is all there is to go by. */
export function hasFlow(flow: Flow, methodName: string): boolean {
  return nativeCalls().flows[flow].some((pattern) => matchesPattern(pattern, methodName));
}

/** What a library call's result is made of. None for a call that is not known to move values about. */
export function contentsOf({ name, receiver, arguments: given }: Call): (Expression | undefined)[] | undefined {
  const isStatic = receiver === undefined || /^(?:\w+\.)*[A-Z]\w*[a-z]\w*$/.test(receiver.text);
  if (name === 'of' && receiver?.text.endsWith('Map')) return given.filter((_, index) => index % 2 === 1);
  if (hasFlow('givesNothing', name)) return [];
  if (isStatic && hasFlow('wrapsArguments', name)) return [...given];
  if (hasFlow('wrapsFirstArgument', name) && given.length > 0) return [given[0]];
  if (hasFlow('wrapsSecondArgument', name)) return [given[1]];
  if (isStatic) return undefined;
  if (hasFlow('replacesElements', name) && given.length === 1) return [isWrapper(given[0]) ? receiver : given[0]];
  if (name === 'collect') return [receiver, ...valueMappersIn(given[0])];
  if (hasFlow('addsElement', name)) return [receiver, given.at(-1)];
  return hasFlow('keepsElements', name) ? [receiver] : undefined;
}

// `map(ResponseEntity::ok)` keeps what it is given.
function isWrapper(mapper: Expression | undefined): boolean {
  return mapper?.kind === 'reference' && hasFlow('wrapsArguments', mapper.name);
}

// The functions that give the values in `toMap(key, value)` and in `groupingBy(key, mapping(value, …))`.
function valueMappersIn(collector: Expression | undefined): (Expression | undefined)[] {
  if (collector?.kind !== 'call') return [];
  const [first, second] = collector.arguments;
  if (collector.name.endsWith('Map')) return second?.text.includes('identity') ? [] : [second];
  return collector.name === 'mapping' ? [first] : valueMappersIn(collector.arguments.at(-1));
}

/** The value that a call stores in its receiver. */
export function storedBy(call: Call): Expression | undefined {
  return hasFlow('stores', call.name) ? call.arguments.at(-1) : undefined;
}
