import { oncePerProject } from '../../../project/once-per-project.ts';
import type { Project } from '../../../project/project.ts';
import type { SourceFile } from '../../../project/source-file.ts';
import type { Method, TypeDeclaration } from '../../../syntax/outline.ts';
import type { SyntaxNode } from '../../../syntax/syntax-node.ts';
import { contains } from '../../../text/text-file.ts';
import { lineageOf } from '../../../project/types/type-names.ts';
import { configurerOf, configurerOfType, type Step, stepsOf } from './chains.ts';
import { securitySources } from './sources.ts';

/** Code that may not run: an arm of an `if`, a loop, a callback. */
export interface Branch {
  readonly choice: SyntaxNode;
  readonly arm: SyntaxNode;
}

export interface ChainStep extends Step {
  /** From the outermost. None for a step that always runs. */
  readonly branches: readonly Branch[];
}

/** Everything that is done to a builder before one call of `build()`, in order, through the project's helper methods. */
export interface FilterChain {
  readonly source: SourceFile;
  readonly method: Method;
  readonly build: Step;
  readonly steps: readonly ChainStep[];
}

/** A call or method reference that hands a builder or a configurer to other methods. */
interface Handover {
  readonly node: SyntaxNode;
  readonly targets: readonly Method[];
}

const CHOICES = new Set(['if_statement', 'if_expression', 'ternary_expression', 'when_expression', 'switch_block']);
const REPEATS = /^(?:\w*for|while|do|do_while)_statement$|^catch_|^lambda_(?:expression|literal)$/;
const RUNS_ITS_LAMBDA = new Set(['with', 'invoke', 'apply', 'run', 'also', 'let']);

export const filterChainsOf: (project: Project) => readonly FilterChain[] = oncePerProject((project) =>
  securitySources(project).flatMap((source) => {
    const builds = stepsOf(source).filter(({ name, on }) => name === 'build' && on.parent === undefined);
    return builds.flatMap((build) => {
      const method = source.enclosingMethod(build.nameSpan);
      if (method === undefined || build.on.id === 'web') return [];
      const earlier = builds.filter((other) => other !== build && contains(method, other.nameSpan));
      const steps = new Tracer(project, method.owner).trace(method, { build, others: earlier });
      return [{ source, method, build, steps }];
    });
  }),
);

/** The steps made on one configurer, or those of them that have one of these names. */
export function stepsOn(chain: FilterChain, configurer: string, ...names: string[]): ChainStep[] {
  return chain.steps.filter(({ on, name }) => on.id === configurer && (names.length === 0 || names.includes(name)));
}

export function openersOf(chain: FilterChain, configurer: string): ChainStep[] {
  return chain.steps.filter(({ opens }) => opens?.id === configurer);
}

/** Whether the last word on a configurer is a `disable()` that always runs. */
export function isDisabled(chain: FilterChain, configurer: string): boolean {
  const last = chain.steps.findLast(({ on, opens }) => on.id === configurer || opens?.id === configurer);
  const name = last?.customizer?.kind === 'reference' ? last.customizer.name : last?.name;
  return name === 'disable' && last?.branches.length === 0;
}

/** Whether a configurer that is off by default may be on. */
export function isEnabled(chain: FilterChain, configurer: string): boolean {
  return openersOf(chain, configurer).length > 0 && !isDisabled(chain, configurer);
}

export function isStateless(chain: FilterChain): boolean {
  const policy = stepsOn(chain, 'http.sessionManagement', 'sessionCreationPolicy').at(-1);
  return policy?.branches.length === 0 && /\bSTATELESS$/.test(policy.arguments[0]?.text ?? '');
}

/** Whether one of these steps runs whichever way the branches go. */
export function alwaysRunsOneOf(steps: readonly ChainStep[], depth = 0): boolean {
  if (steps.some(({ branches }) => branches.length <= depth)) return true;
  const choices = new Set(steps.flatMap(({ branches }) => branches[depth]?.choice ?? []));
  return [...choices].some((choice) => {
    const within = steps.filter(({ branches }) => branches[depth]?.choice === choice);
    const arms = [...new Set(within.map(({ branches }) => branches[depth]?.arm))];
    const covers = (arm: SyntaxNode | undefined): boolean =>
      alwaysRunsOneOf(
        within.filter(({ branches }) => branches[depth]?.arm === arm),
        depth + 1,
      );
    return choice.type.startsWith('if_') && arms.length === 2 && arms.every(covers);
  });
}

class Tracer {
  readonly #project: Project;
  /** The bean's own class and those above it, which decide what a call of an overridden method reaches. */
  readonly #lineage: readonly TypeDeclaration[];
  readonly #entered = new Set<Method>();

  constructor(project: Project, owner: TypeDeclaration | undefined) {
    this.#project = project;
    this.#lineage = owner === undefined ? [] : lineageOf(project, owner);
  }

  trace(method: Method, exit?: { build: Step; others: readonly Step[] }): ChainStep[] {
    if (this.#entered.has(method)) return [];
    this.#entered.add(method);
    const source = this.#project.sourceOf(method);
    const own = stepsOf(source).filter(({ nameSpan }) => source.enclosingMethod(nameSpan) === method);
    const events = [
      ...own.map((step) => ({
        at: step.nameSpan.start,
        node: step.element.node,
        run: () => [{ ...step, branches: [] }],
      })),
      ...this.#handoversIn(source, method).map((it) => ({
        at: it.node.end,
        node: it.node,
        run: () => this.#follow(it),
      })),
    ];
    const toExit = exit === undefined ? [] : branchesOf(source, exit.build.element.node, method);
    const steps = events
      .filter(({ at }) => exit === undefined || at < exit.build.nameSpan.start)
      .sort((a, b) => a.at - b.at)
      .flatMap(({ node, run }) => {
        const branches = branchesOf(source, node, method).filter(({ arm }) => !toExit.some((it) => it.arm === arm));
        const leadsElsewhere = ({ choice, arm }: Branch): boolean =>
          toExit.some((it) => it.choice === choice) || (exit?.others.some((it) => contains(arm, it.nameSpan)) ?? false);
        if (branches.some(leadsElsewhere)) return [];
        return run().map((step): ChainStep => ({ ...step, branches: [...branches, ...step.branches] }));
      });
    this.#entered.delete(method);
    return steps;
  }

  // Where several methods may be meant, none of them is sure to run.
  #follow({ targets }: Handover): ChainStep[] {
    return targets.flatMap((target) => {
      const doubt = targets.length > 1 ? [{ choice: target.node, arm: target.node }] : [];
      return this.trace(target).map((step) => ({ ...step, branches: [...doubt, ...step.branches] }));
    });
  }

  #handoversIn(source: SourceFile, method: Method): Handover[] {
    const steps = stepsOf(source);
    const isStep = new Set<unknown>(steps.map(({ element }) => element));
    const calls = source.outline.calls
      .filter((call) => !isStep.has(call) && source.enclosingMethod(call) === method)
      .flatMap((call) => {
        const given = call.arguments.map((argument) => configurerOf(source, argument)).find(Boolean);
        return given === undefined ? [] : [{ callee: call, given }];
      });
    const customizers = steps.flatMap(({ customizer: callee, opens: given }) =>
      (callee?.kind === 'reference' || callee?.kind === 'call') && given && contains(method, callee)
        ? [{ callee, given }]
        : [],
    );
    return [...calls, ...customizers].map(({ callee, given }) => {
      const candidates = securitySources(this.#project).flatMap((home) =>
        home.outline.methods.filter(({ name, parameters, returnType, body }) => {
          const types = [...parameters.map(({ type }) => type), returnType?.typeArguments[0]];
          return name === callee.name && body && types.some((type) => configurerOfType(home, type) === given);
        }),
      );
      return { node: callee.node, targets: this.#dispatch(candidates, callee.receiver?.text, method) };
    });
  }

  #dispatch(candidates: readonly Method[], receiver: string | undefined, caller: Method): readonly Method[] {
    if (receiver !== undefined && receiver !== 'this' && receiver !== 'super') {
      const named = candidates.filter(({ owner }) => owner?.name === receiver);
      return named.length > 0 ? named : candidates.filter(({ owner }) => !this.#lineage.some((it) => it === owner));
    }
    const from = receiver === 'super' ? this.#lineage.findIndex((type) => type === caller.owner) + 1 : 0;
    const holders = [...this.#lineage.slice(from), ...(receiver === 'super' ? [] : [caller.owner])];
    const nearest = holders.flatMap((type) => candidates.filter(({ owner }) => owner === type))[0];
    return nearest !== undefined ? [nearest] : receiver === 'super' ? [] : candidates;
  }
}

function branchesOf(source: SourceFile, node: SyntaxNode, method: Method): Branch[] {
  const branches: Branch[] = [];
  for (let arm = node; arm.parent !== undefined && arm !== method.node; arm = arm.parent) {
    const choice = arm.parent;
    const isArm = CHOICES.has(choice.type) && arm.role !== 'condition';
    if (isArm || (REPEATS.test(choice.type) && !runsAtOnce(source, choice))) {
      branches.unshift({ choice, arm: isArm ? arm : choice });
    }
  }
  return branches;
}

/** Whether a lambda is one that the DSL, or a scope function of Kotlin, runs exactly once; or a helper's result. */
function runsAtOnce(source: SourceFile, lambda: SyntaxNode): boolean {
  if (!lambda.type.startsWith('lambda_')) return false;
  const call = source.outline.calls.find((it) => it.arguments.some(({ node }) => node === lambda));
  if (call === undefined || RUNS_ITS_LAMBDA.has(call.name)) return true;
  const isDslEntry = call.receiver === undefined && configurerOf(source, { ...call, kind: 'name' }) !== undefined;
  return isDslEntry || stepsOf(source).some(({ customizer }) => customizer?.node === lambda);
}
