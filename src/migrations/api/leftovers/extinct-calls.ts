import type { Project } from '../../../project/project.ts';
import type { SourceFile } from '../../../project/source-file.ts';
import { simpleNameOf } from '../../../syntax/names.ts';
import type { Call } from '../../../syntax/outline.ts';
import { extinctMethodsIn, rootOf } from '../../../tables/package-roots.ts';
import { oncePerName } from '../../../text/once-per.ts';
import { libraryOf, packageIn } from '../../shared/api-changes.ts';
import { libraryTypesOf } from '../../shared/library-types.ts';
import type { Reach } from '../../shared/types-in-reach.ts';
import { startOf } from '../../shared/value-uses.ts';
import { type Breakage, GENERAL_FIX } from './breakage.ts';
import { unchangedLibraryOf } from './unchanged-libraries.ts';

const rootIn = oncePerName((name) => rootOf(packageIn(name)));
const MEMBER_CALL = /(?<=\.)[a-z]\w+(?=\()/g;

/**
 * Calls of a name that a library of the file had, and that nothing on the target has. They need no exact receiver,
 * which generics often hide.
 */
export function extinctCalls(project: Project, source: SourceFile, reach: Reach): Breakage[] {
  if (source.language !== 'java') return [];
  const roots = new Set([...source.imports.map(({ name }) => name), ...reach.types].map(rootIn));
  const tables = [...roots].map(extinctMethodsIn).filter((table) => table !== undefined);
  const holderOf = (name: string): string | undefined => tables.find((table) => Object.hasOwn(table, name))?.[name];
  const names = tables.length === 0 ? [] : [...new Set(source.text.match(MEMBER_CALL))].filter(holderOf);
  return source.callsNamed(...names.filter((name) => !mayBeDeclared(project, name))).flatMap((call) => {
    const type = holderOf(call.name);
    if (type === undefined || !mayBeOfIndexedType(project, source, call)) return [];
    const message = `\`${simpleNameOf(type)}.${call.name}\` is gone.`;
    return { at: call.nameSpan, type, member: call.name, message, fix: GENERAL_FIX };
  });
}

/** As a method, or as a field from which Lombok makes one. */
function mayBeDeclared(project: Project, name: string): boolean {
  const field = name.replace(/^(?:get|set|is|with)([A-Z])/, (_, initial: string) => initial.toLowerCase());
  const declaration = new RegExp(String.raw`(?<!return|new)(?<=[\w\]]|[^-]>)[ \t]+(?:${name}\s*\(|${field}\s*[;=,)])`);
  return project.sourcesMentioning(name, field).some(({ text }) => declaration.test(text));
}

// A chain that starts in a library outside the index, or in generated code, may end in any method.
function mayBeOfIndexedType(project: Project, source: SourceFile, { receiver }: Call): boolean {
  if (receiver === undefined) return false;
  const start = startOf(receiver);
  const types = libraryTypesOf(project, start);
  if (types.length > 0 || source.typeOf(start) !== undefined)
    return types.some((type) => libraryOf(type) !== undefined);
  return !source.imports.some(({ name }) => unchangedLibraryOf(project, source, name) !== undefined);
}
