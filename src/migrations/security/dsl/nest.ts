import { textRegionsOf } from '../../../syntax/lexical.ts';
import type { Expression } from '../../../syntax/outline.ts';
import { startsLine } from '../../../text/lines.ts';
import type { Chain, Step } from '../model/chains.ts';

/** A step with the steps that were made on the configurer that it returned, and the comments that belong to it. */
export interface Entry {
  readonly step: Step;
  /** Given when the step opens a configurer in the chained style. */
  readonly body: Entry[] | undefined;
  /** On the lines above it. */
  readonly above: string[];
  /** At the end of its line. */
  readonly beside: string[];
}

export interface NestedChain {
  readonly entries: readonly Entry[];
  /** The comments on the line of the root, and those that no step follows. */
  readonly besideRoot: readonly string[];
  readonly below: readonly string[];
}

/** Whether a step opens a configurer in a way that Spring Security deprecates for removal. */
export function isChainedOpener({ opens, customizer, name, chain, arguments: [first] }: Step): boolean {
  if (opens === undefined || opens.row.isChainedOnly || chain.isKotlinDsl) return false;
  if (opens.row.takesConfigurer) return name === 'apply' && !isPlainConfigurer(chain, first);
  return customizer === undefined;
}

/** Turns a flat chain into the tree that its calls of `and()` describe. */
export function nest(chain: Chain): NestedChain {
  const comments = textRegionsOf(chain.source.file).filter(({ kind }) => kind === 'comment');
  const entries: Entry[] = [];
  // None marks a configurer that stays in the chained style, and so keeps its `and()`.
  const open: (Entry[] | undefined)[] = [];
  const besideRoot: string[] = [];
  let beside = besideRoot;
  let above: string[] = [];
  let position = chain.root?.end ?? chain.element.start;
  for (const step of chain.steps) {
    const isDropped = step.name === 'and' && open.at(-1) !== undefined;
    const until = isDropped ? step.element.end : step.nameSpan.start;
    for (const { start, end } of comments.filter((it) => position <= it.start && it.end <= until)) {
      const text = chain.source.text.slice(start, end).trimEnd();
      const isAbove = startsLine(chain.source.text, start) || above.length > 0 || text.includes('\n');
      if (isAbove) above.push(text);
      else if (text !== '//' || beside.length === 0) beside.push(text);
    }
    position = step.element.end;
    const body = isChainedOpener(step) ? [] : undefined;
    if (!isDropped) {
      const entry: Entry = { step, body, above, beside: [] };
      (open.findLast(Boolean) ?? entries).push(entry);
      [above, beside] = [[], entry.beside];
    }
    if (step.gives === step.opens) open.push(body);
    else if (step.gives !== step.on) open.pop();
  }
  return { entries, besideRoot, below: above };
}

// `with` only takes a `SecurityConfigurerAdapter`, and `apply` is not deprecated for anything else.
function isPlainConfigurer({ source }: Chain, configurer: Expression | undefined): boolean {
  const type = configurer && source.typeOf(configurer);
  const own = type && source.world.types.find(type.name, source.path);
  return own === undefined ? (type?.name.endsWith('.SecurityConfigurer') ?? false) : own.superclass === undefined;
}
