import type { Project } from '../../../project/project.ts';
import type { SourceFile } from '../../../project/source-file.ts';
import { hasWord } from '../../../syntax/lexical.ts';
import { simpleNameOf } from '../../../syntax/names.ts';
import type { Call, Creation } from '../../../syntax/outline.ts';
import type { SyntaxNode } from '../../../syntax/syntax-node.ts';
import { rootOf } from '../../../tables/package-roots.ts';
import type { MethodChange } from '../../../tables/schemas/generated/api-changes.ts';
import { contains } from '../../../text/text-file.ts';
import { methodChangesOf } from '../../shared/api-changes.ts';
import { libraryTypesOf } from '../../shared/library-types.ts';
import { startOf } from '../../shared/value-uses.ts';
import type { Breakage, Place } from './breakage.ts';
import { changedTypeNamed } from './certain-type.ts';

// Checked exceptions, which only Java has.

const TRY = ['try_statement', 'try_with_resources_statement'];

/** A call that throws an exception that nothing handles, or no longer throws the one that is caught. */
export function brokenHandling(
  project: Project,
  call: Call | Creation,
  place: Place,
  { throws }: MethodChange,
): Breakage | undefined {
  const source = project.sourceOf(call);
  const { gained, lost } = source.language === 'java' ? (throws ?? {}) : {};
  if (gained !== undefined && !mayBeHandled(source, call)) {
    return { ...place, message: `${nameAt(place)} now throws \`${gained}\`.`, fix: 'Catch it, or declare it.' };
  }
  return lost === undefined ? undefined : idleCatch(project, call.node, place, lost);
}

/** The resources of a `try` whose `close` no longer throws what it catches. */
export function brokenResources(project: Project, source: SourceFile): Breakage[] {
  if (source.language !== 'java') return [];
  return source.outline.codeMentioning('try').variables.flatMap(({ node, type: written }) => {
    const type = node.ancestor('resource_specification') && changedTypeNamed(source, written);
    const lost = type && methodChangesOf(type).get('close')?.throws?.lost;
    return (type && lost && idleCatch(project, node, { at: node, type, member: 'close' }, lost)) || [];
  });
}

function mayBeHandled(source: SourceFile, call: Call | Creation): boolean {
  const declares = source.enclosingMethod(call)?.node.child('throws') !== undefined;
  return declares || call.node.ancestor(...TRY, 'lambda_expression') !== undefined || source.mentions('SneakyThrows');
}

function idleCatch(project: Project, thrower: SyntaxNode, place: Place, exception: string): Breakage | undefined {
  const statement = thrower.ancestor(...TRY);
  const body = statement?.field('body');
  if (statement === undefined || body === undefined || thrower.start > body.end || exception === 'Exception')
    return undefined;
  const caught = statement
    .childrenOf('catch_clause')
    .flatMap((clause) => clause.child('catch_formal_parameter') ?? [])
    .find(({ text }) => hasWord(text, exception));
  if (caught === undefined) return undefined;
  const tried = { start: statement.start, end: body.end };
  const { calls, creations, variables } = project.sourceOf(thrower).outline.codeAround(statement);
  const hasOtherResource = variables.some(
    ({ node }) => node !== thrower && contains(tried, node) && node.end < body.start && node.type === 'resource',
  );
  const isQuiet = [...calls, ...creations].every(
    (call) => !contains(tried, call) || cannotThrow(project, call, place.type),
  );
  if (hasOtherResource || !isQuiet || body.descendants('throw_statement').length > 0) return undefined;
  const message = `${nameAt(place)} no longer throws \`${exception}\`, so nothing here does.`;
  return {
    ...place,
    at: caught,
    message,
    fix: 'Remove this `catch`, or catch the unchecked exception that it throws now.',
  };
}

/** By where its chain starts: in the library that has changed, a collection, a logger, or code without `throws`. */
function cannotThrow(project: Project, call: Call | Creation, changed: string): boolean {
  const source = project.sourceOf(call);
  const own = call.kind === 'call' ? source.methodsCalledBy(call) : [];
  if (own.length > 0) return own.every(({ node }) => node.child('throws') === undefined);
  // With the name of a charset, strings throw an `IOException`.
  if (/^new String\(.*, *"|getBytes\("/s.test(call.text)) return false;
  const start = startOf(call);
  const types = libraryTypesOf(project, start);
  const isHarmless = (type: string): boolean =>
    /^java\.(?:lang|util)\.[A-Z]|^org\.slf4j\./.test(type) || rootOf(type) === rootOf(changed);
  return /^log(?:ger)?$/i.test(start.text) || types.some(isHarmless);
}

function nameAt({ type, member }: Place): string {
  return member === 'new' ? `\`new ${simpleNameOf(type)}\`` : `\`${simpleNameOf(type)}.${member}\``;
}
