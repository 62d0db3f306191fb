import type { Call, Expression } from '../../../../syntax/outline.ts';

// The search treats a collection, an optional, a publisher or a response as the values in it.
// These are the library methods that put values into such a container, pass them on, or replace them.

const WRAPS_ARGUMENTS =
  /^(?:of|ofNullable|ofEntries|asList|copyOf|singleton(?:List)?|unmodifiable\w+|new\w+(?:List|Set)|requireNonNull\w*|(?:mutable|array)?(?:[lL]ist|[sS]et|[mM]ap)Of(?:NotNull)?|just(?:OrEmpty)?|from(?:Iterable|Stream|Array|Callable|Supplier)|defer|completedFuture|supplyAsync|ok|withPayload|stream)$/;
const WRAPS_LAST_ARGUMENT = /^(?:singletonMap|entry|body|bodyValue|thenReturn)$/;
const KEEPS_ELEMENTS =
  /^(?:stream|filter\w*|sorted\w*|distinct|limit|skip|peek|collect(?:List)?|to(?:List|Set|Array|TypedArray)|find(?:First|Any)|first\w*|last\w*|subList|iterator|next|values|get|getContent|getBody|orElseThrow|block\w*|join|build|doOn\w+|also|apply)$/;
const ADDS_FALLBACK = /^(?:orElse(?:Get)?|or|getOrDefault|defaultIfEmpty|switchIfEmpty|onError(?:Return|Resume)|plus)$/;
const REPLACES_ELEMENTS = /^(?:map\w*|flatMap\w*|concatMap|then(?:Apply|Compose)|let|run)$/;
const STORES = /^(?:add\w*|put\w*|set[A-Z]\w*|offer|push|computeIfAbsent)$/;
const MAKES_EMPTY = /^(?:empty\w*|noContent|notFound|error|never)$/;

/** What a library call's result is made of. None for a call that is not known to move values about. */
export function contentsOf({ name, receiver, arguments: given }: Call): (Expression | undefined)[] | undefined {
  const isStatic = receiver === undefined || /^[A-Z]\w*[a-z]\w*$/.test(receiver.text);
  if (name === 'of' && receiver?.text.endsWith('Map')) return given.filter((_, index) => index % 2 === 1);
  if (name === 'handleExceptionInternal') return [given[1]];
  if (MAKES_EMPTY.test(name)) return [];
  if (isStatic && WRAPS_ARGUMENTS.test(name)) return [...given];
  if (WRAPS_LAST_ARGUMENT.test(name) && given.length > 0) return name === 'body' ? [given[0]] : [given.at(-1)];
  if (isStatic) return undefined;
  if (REPLACES_ELEMENTS.test(name) && given.length === 1) return [given[0]];
  if (ADDS_FALLBACK.test(name)) return [receiver, given.at(-1)];
  if (name === 'put') return [receiver, given.at(-1)];
  return KEEPS_ELEMENTS.test(name) ? [receiver] : undefined;
}

/** The value that a call stores in its receiver. */
export function storedBy(call: Call): Expression | undefined {
  return STORES.test(call.name) ? call.arguments.at(-1) : undefined;
}
