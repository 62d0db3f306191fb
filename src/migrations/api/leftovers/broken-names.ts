import type { Project } from '../../../project/project.ts';
import type { SourceFile } from '../../../project/source-file.ts';
import { qualifierOf, simpleNameOf } from '../../../syntax/names.ts';
import type { Name } from '../../../syntax/outline.ts';
import type { Span } from '../../../text/text-file.ts';
import { isWhollyGone, methodChangesOf, typeChangeOf } from '../../shared/api-changes.ts';
import { argumentType } from '../../shared/parameter-lists.ts';
import { type Breakage, GENERAL_FIX } from './breakage.ts';
import { changedTypeNamed, soleReceiverOf } from './certain-type.ts';

/** Static imports, fields and annotation attributes that are gone. `names` are the ones worth resolving. */
export function brokenNames(project: Project, source: SourceFile, names: ReadonlySet<string>): Breakage[] {
  const { outline } = source;
  const imported = source.imports
    .filter(({ isStatic, isWildcard }) => isStatic && !isWildcard)
    .map((entry) => ({ at: entry, type: qualifierOf(entry.name), member: simpleNameOf(entry.name) }))
    .filter(({ type, member }) => isWhollyGone(type, member) || isRemovedField(type, member));
  const fields = outline
    .codeMentioning(...names)
    .names.filter((name) => names.has(name.name) && isSurelyOfLibrary(source, name))
    .map((name) => ({ at: name, type: soleReceiverOf(project, name) ?? '', member: name.name }))
    .filter(({ type, member }) => isRemovedField(type, member));
  const attributes = outline.annotations.flatMap(({ type: written, attributes }) =>
    [...attributes]
      .filter(([member]) => names.has(member))
      .map(([member, value]) => ({ at: value, type: changedTypeNamed(source, written) ?? '', member }))
      .filter(({ type, member }) => isWhollyGone(type, member)),
  );
  return [...[...imported, ...fields, ...attributes].map(removal), ...retypedAttributes(source, names)];
}

function retypedAttributes(source: SourceFile, names: ReadonlySet<string>): Breakage[] {
  return source.outline.annotations.flatMap(({ type: written, attributes }) =>
    [...attributes].flatMap(([member, value]) => {
      const type = names.has(member) ? changedTypeNamed(source, written) : undefined;
      const result = type && methodChangesOf(type).get(member)?.result;
      const given = argumentType(source, value)?.replace('int', 'long');
      const fits = (declared: string): boolean => declared.replace('[]', '').replace('int', 'long') === given;
      if (!type || !result || !fits(result.from) || fits(result.to)) return [];
      const message = `\`${simpleNameOf(type)}.${member}\` now takes a \`${result.to}\`, not a \`${result.from}\`.`;
      return { at: value, type, member, message, fix: 'Give it a value of the new type.' };
    }),
  );
}

function isSurelyOfLibrary(source: SourceFile, name: Name): boolean {
  // Lombok's `@Slf4j` and its kin declare a field that no source shows.
  return source.variableOf(name) === undefined && (name.receiver !== undefined || !source.importsFrom('lombok.extern'));
}

function isRemovedField(type: string, name: string): boolean {
  return typeChangeOf(type)?.fields?.includes(name) === true;
}

function removal(place: { at: Span; type: string; member: string }): Breakage {
  const { type, member } = place;
  return { ...place, message: `\`${simpleNameOf(type)}.${member}\` is gone.`, fix: GENERAL_FIX };
}
