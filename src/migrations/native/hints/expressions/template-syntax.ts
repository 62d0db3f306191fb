import { type Chain, chainsIn } from './chains.ts';

/** A chain in a template, and the variable that its result is given to. */
export interface Reading {
  readonly chain: Chain;
  readonly defines?: { readonly name: string; readonly isLoop: boolean };
}

/** The name under which `th:object` and Mustache's sections keep the value that bare names are read from. */
export const SELECTED = '*';

const EXPRESSION =
  /([$*])\{((?:[^{}]|\{[^{}]*\})*)\}|<#(?:if|elseif|list|assign|switch)\s([^>]*)>|\bsec:authentication="([\w.]+)"/g;
const MUSTACHE_TAG = /\{\{\{?\s*([#^&]?)\s*([A-Za-z_][\w.]*)\s*\}\}/g;
const LOOP_BEFORE = /th[:-]each\s*=\s*["']\s*(\w+)\s*(?:,\s*\w+\s*)?:\s*$/;
const ASSIGNMENT_BEFORE = /(?:th[:-]with\s*=\s*["']|[,(])\s*(\w+)\s*=\s*$/;
const SELECTION_BEFORE = /th[:-]object\s*=\s*["']\s*$/;
const LOOK_BACK = 120;

/** What a Thymeleaf, FreeMarker or Mustache template reads, in order. */
export function readingsIn(name: string, text: string): Reading[] {
  return /\.(?:mustache|hbs)$/.test(name) || !/[$*]\{|<#|sec:auth/.test(text)
    ? mustacheReadings(text)
    : elReadings(text);
}

function elReadings(text: string): Reading[] {
  return [...text.matchAll(EXPRESSION)].flatMap(({ 1: sign, 2: inBraces, 3: inDirective, 4: ofUser, index }) => {
    // `__${…}__` is evaluated first, and is an expression of its own.
    const expression = (inBraces ?? inDirective ?? `#authentication.${ofUser}`).replace(/__\$\{|\}__/g, ' ');
    const chains = chainsIn(expression).map((chain) => ({
      ...(sign === '*' ? onSelected(chain) : chain),
      offset: index,
    }));
    const loopVariable = /\sas\s+(\w+)/.exec(inDirective ?? '')?.[1];
    const defines = loopVariable
      ? { name: loopVariable, isLoop: true }
      : definitionBefore(text.slice(Math.max(index - LOOK_BACK, 0), index));
    return chains.map((chain, position) => (position === 0 && defines ? { chain, defines } : { chain }));
  });
}

function definitionBefore(text: string): Reading['defines'] {
  if (SELECTION_BEFORE.test(text)) return { name: SELECTED, isLoop: false };
  const loop = LOOP_BEFORE.exec(text)?.[1];
  const name = loop ?? ASSIGNMENT_BEFORE.exec(text)?.[1];
  return name === undefined ? undefined : { name, isLoop: loop !== undefined };
}

// A name is looked up in every section around it, and then in the model.
function mustacheReadings(text: string): Reading[] {
  return [...text.matchAll(MUSTACHE_TAG)].flatMap(({ 1: sign, 2: path = '', index }) =>
    chainsIn(path)
      .flatMap((chain) => [chain, onSelected(chain)])
      .map((chain) => ({
        chain: { ...chain, offset: index },
        ...(sign === '#' ? { defines: { name: SELECTED, isLoop: true } } : {}),
      })),
  );
}

function onSelected(chain: Chain): Chain {
  if (!/^[A-Za-z_]\w*$/.test(chain.root)) return chain;
  return { ...chain, root: SELECTED, steps: [{ name: chain.root, isCall: false }, ...chain.steps] };
}
