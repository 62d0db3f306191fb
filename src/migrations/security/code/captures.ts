import type { SourceFile } from '../../../project/source-file.ts';
import { codeOf } from '../../../syntax/lexical.ts';
import type { Call, Creation, Variable } from '../../../syntax/outline.ts';
import type { SyntaxNode } from '../../../syntax/syntax-node.ts';
import { contains } from '../../../text/text-file.ts';
import { stepsOf } from '../model/chains.ts';

/** Library calls and constructors, common in a security configuration, that declare a checked exception. */
const THROWING =
  /^(?:getAuthenticationManager|authenticationManager(?:Bean)?|userDetailsServiceBean|afterPropertiesSet|getObject|getFile|getInputStream|getURL|getURI|getLocalHost|getByName|forName|URL|URI)$/;

/** Whether Java code still compiles inside a lambda that may throw no checked exception. Kotlin's always does. */
export function fitsInLambda(source: SourceFile, code: SyntaxNode): boolean {
  if (source.language === 'kotlin') return true;
  const { calls, creations, names } = source.outline;
  const builderCalls = stepsOf(source).filter(({ on }) => on.id === 'http');
  const invocations = [...calls, ...creations].filter((it) => contains(code, it) && !isDeferred(it.node, code));
  const captured = names.filter((name) => contains(code, name)).flatMap((name) => source.variableOf(name) ?? []);
  return (
    !invocations.some((it) => mayThrow(source, it) || builderCalls.some(({ element }) => element === it)) &&
    !captured.some(
      (variable) => variable.kind !== 'field' && !contains(code, variable) && isReassigned(source, variable),
    )
  );
}

function mayThrow(source: SourceFile, invocation: Call | Creation): boolean {
  const own =
    invocation.kind === 'call'
      ? source.methodsCalledBy(invocation)
      : (source.world.types
          .find(source.resolveType(invocation.type).name, source.path)
          ?.methods.filter(({ kind }) => kind === 'constructor') ?? []);
  if (own.length > 0) return own.some(({ node }) => node.child('throws') !== undefined);
  const isStep = stepsOf(source).some(({ element }) => element === invocation);
  return !isStep && THROWING.test(invocation.kind === 'call' ? invocation.name : invocation.type.name);
}

// A lambda or an anonymous class deals with its own exceptions.
function isDeferred(node: SyntaxNode, within: SyntaxNode): boolean {
  const holder = node.ancestor('lambda_expression', 'class_body');
  return holder !== undefined && contains(within, holder);
}

function isReassigned(source: SourceFile, { name, scope, nameSpan }: Variable): boolean {
  const word = `(?<![\\w$.])${name.replaceAll('$', '\\$')}(?![\\w$])`;
  const change = new RegExp(`${word}\\s*(?:[-+*/|&^]?=(?!=)|\\+\\+|--)|(?:\\+\\+|--)${word}`);
  return change.test(codeOf(source.file).slice(nameSpan.end, scope.end));
}
