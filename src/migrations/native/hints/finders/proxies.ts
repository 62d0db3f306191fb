import { directSupertypes } from '../../../../project/types/type-names.ts';
import type { Call, Creation, Expression } from '../../../../syntax/outline.ts';
import { binaryNameOf } from '../../registrar/binary-names.ts';
import { resolved } from '../gaps.ts';
import type { Survey } from '../survey.ts';
import { classesOf, isTypeToken } from '../trace/classes.ts';
import { libraryCalls } from '../trace/library-calls.ts';
import { payloadsOf } from '../trace/payloads.ts';
import { stepBack } from '../trace/step-back.ts';
import { merged, type Traced, trace, type Value, valueOf } from '../trace/value.ts';

/** The interfaces of a proxy, in order. A search gives one such list for each proxy that can be made. */
type Lists = Traced<string[]>;

const PROXY_FACTORY = ['org.springframework.aop.framework.ProxyFactory'];
const ADVISED = 'org.springframework.aop.framework.Advised';
const SPRING_INTERFACES = ['org.springframework.aop.SpringProxy', ADVISED, 'org.springframework.core.DecoratingProxy'];

/** A native image holds a proxy class for each exact list of interfaces. */
export function findProxies(survey: Survey): void {
  for (const call of libraryCalls(survey, ['java.lang.reflect.Proxy'], 'newProxyInstance')) {
    if (call.arguments[1] !== undefined) hintProxies(survey, call, listsIn(survey, call.arguments[1]), []);
  }
  for (const call of libraryCalls(survey, PROXY_FACTORY, 'getProxy')) {
    const [first] = call.arguments;
    if (first !== undefined && call.arguments.length === 2)
      hintProxies(survey, call, each(classesOf(survey, first)), SPRING_INTERFACES);
  }
  for (const creation of libraryCalls(survey, PROXY_FACTORY, 'new')) hintFactory(survey, creation);
}

function hintFactory(survey: Survey, creation: Call | Creation): void {
  const settings = callsOnVariableOf(survey, creation);
  const isOn = (name: string): boolean =>
    settings.some((call) => call.name === name && call.arguments[0]?.text === 'true');
  const added = settings.filter(({ name }) => name === 'addInterface' || name === 'setInterfaces');
  const reset = added.findLastIndex(({ name }) => name === 'setInterfaces');
  const parts = [
    ...(reset === -1 ? constructorInterfaces(survey, creation) : []),
    ...added
      .slice(Math.max(reset, 0))
      .flatMap(({ arguments: given }) => given.map((argument) => listsIn(survey, argument))),
  ];
  const lists = concatenated(parts, valueOf(creation));
  if (isOn('setProxyTargetClass') || lists.found.some(({ result }) => result.length === 0)) {
    survey.gaps.push({
      at: creation,
      message: 'This `ProxyFactory` generates a subclass at run time, which a native image cannot do.',
      fix: 'Proxy an interface, or make the target a bean and advise it with an aspect.',
    });
    return;
  }
  const ofSpring = SPRING_INTERFACES.filter((name) => name !== ADVISED || !isOn('setOpaque'));
  hintProxies(survey, creation, lists, ofSpring);
}

// `new ProxyFactory(target)`, `new ProxyFactory(A.class, B.class)` and `new ProxyFactory(A.class, interceptor)`.
function constructorInterfaces(survey: Survey, { arguments: given }: Call | Creation): Lists[] {
  const [first] = given;
  if (first === undefined) return [];
  if (first.kind !== 'array' && !isTypeToken(survey, first)) {
    return [interfacesOf(survey, first, payloadsOf(survey, valueOf(first), { isOutermostOnly: true }), true)];
  }
  return given.filter((one) => one.kind === 'array' || isTypeToken(survey, one)).map((one) => listsIn(survey, one));
}

function callsOnVariableOf({ project }: Survey, creation: Expression): Call[] {
  const source = project.sourceOf(creation);
  const variable = source.outline.variables.find(({ initializer }) => initializer === creation);
  return source.outline.calls.filter(
    ({ receiver }) => variable && receiver && source.variableOf(receiver) === variable,
  );
}

// A class, an array of classes, or `getInterfaces()`.
function listsIn(survey: Survey, start: Expression): Lists {
  const nested: Lists[] = [];
  const direct = trace<string[]>(valueOf(start), (value) => {
    const { expression } = value;
    if (expression.kind === 'array') {
      const parts = expression.parts.map((part) => each(classesOf(survey, part)));
      nested.push(concatenated(parts, value));
    } else if (expression.kind === 'class') {
      nested.push(each(classesOf(survey, expression)));
    } else if (expression.kind === 'call' && expression.name === 'getInterfaces' && expression.receiver) {
      nested.push(interfacesOf(survey, expression, classesOf(survey, expression.receiver), false));
    } else {
      return stepBack(survey, value);
    }
    return [];
  });
  return merged([direct, ...nested]);
}

function interfacesOf(survey: Survey, expression: Expression, classes: Traced<string>, withInherited: boolean): Lists {
  const lists: Lists = { found: [], unresolved: [...classes.unresolved] };
  for (const { result, origin } of classes.found) {
    const declared = survey.ownType(result, origin);
    const candidates =
      declared?.kind === 'interface'
        ? survey.subtypesOf(result).filter(({ kind }) => kind !== 'interface')
        : [declared];
    for (const type of candidates) {
      const interfaces = type && interfacesDeclaredBy(survey, type.qualifiedName, withInherited);
      if (interfaces === undefined) lists.unresolved.push({ expression, origin });
      else lists.found.push({ result: [...new Set(interfaces)], origin });
    }
    if (candidates.length === 0) lists.unresolved.push({ expression, origin });
  }
  return lists;
}

// None when a library's superclass may add some.
function interfacesDeclaredBy(survey: Survey, name: string, withInherited: boolean, depth = 0): string[] | undefined {
  const type = survey.ownType(name);
  if (type === undefined || depth > 20) return undefined;
  const supertypes = directSupertypes(survey.project, type);
  if (supertypes.length !== type.supertypes.length) return undefined;
  const own = supertypes.slice(type.superclass ? 1 : 0);
  if (!withInherited || type.superclass === undefined) return own;
  const inherited = interfacesDeclaredBy(survey, supertypes[0] ?? '', true, depth + 1);
  return inherited && [...own, ...inherited];
}

function each({ found, unresolved }: Traced<string>): Lists {
  return { found: found.map(({ result, origin }) => ({ result: [result], origin })), unresolved };
}

// Lists in which more than one part varies could be paired in ways that the code never does.
function concatenated(parts: readonly Lists[], whole: Value): Lists {
  const unresolved = parts.flatMap((part) => part.unresolved);
  if (parts.filter(({ found }) => found.length > 1).length > 1) return { found: [], unresolved: [whole] };
  let found: Lists['found'] = [{ result: [], origin: whole.origin }];
  for (const part of parts) {
    found = found.flatMap((start) =>
      part.found.map(({ result }) => ({ ...start, result: [...start.result, ...result] })),
    );
  }
  return { found, unresolved };
}

function hintProxies(survey: Survey, call: Call | Creation, lists: Lists, added: readonly string[]): void {
  for (const { result } of resolved(survey, lists, call, 'class')) {
    const cause = { at: call, action: 'makes a proxy for it' };
    const interfaces = [...new Set([...result, ...added])].map((name) => binaryNameOf(survey.project, name));
    survey.need({ kind: 'proxy', interfaces }, cause);
    for (const name of result) survey.reflect(name, ['INVOKE_PUBLIC_METHODS'], cause);
  }
}
