import type { Plan } from '../../engine/rule.ts';
import type { SourceFile } from '../../project/source-file.ts';
import type { Import } from '../../syntax/header.ts';
import { qualifierOf, simpleNameOf } from '../../syntax/names.ts';
import { insert, remove, replace } from '../../text/edit.ts';
import { contains, type Span, spanOf } from '../../text/text-file.ts';
import { renameImports } from './rename-imports.ts';
import { TypeRenames } from './type-renames.ts';

/** Renames one type throughout a file. For several, or for packages, make a `TypeRenames` once and use `renameTypes`. */
export function renameType(plan: Plan, source: SourceFile, from: string, to: string): void {
  renameTypes(plan, source, new TypeRenames({ types: { [from]: to } }));
}

/**
 * Renames types and packages in a Java or Kotlin file: in imports, in code, in documentation links, and wherever
 * a string or comment has the qualified name. The file is parsed only if a name in its code has to change.
 */
export function renameTypes(plan: Plan, source: SourceFile, renames: TypeRenames): void {
  plan.edit(...renames.editsIn(source, source.header.end));

  const respelled = new Set<string>();
  const renamedImports = new Map<Import, string>();
  for (const entry of source.imports) {
    const types = renames.typesIn(entry.name).filter((type) => changesSpelling(entry, type, renames));
    for (const type of types) {
      const target = renames.renamed(type) ?? type;
      const keepsName = entry.isWildcard && simpleNameOf(target) === simpleNameOf(type);
      if (keepsName) importBeside(plan, source, entry, type, target);
      else respelled.add(type);
    }
    const target = renames.renamed(entry.name);
    if (types.includes(entry.name)) plan.edit(remove(source, entry));
    else if (target !== undefined) renamedImports.set(entry, target);
  }
  plan.edit(...renameImports(source, renamedImports, respelled));
  respell(plan, source, respelled, renames);
}

function respell(plan: Plan, source: SourceFile, types: ReadonlySet<string>, renames: TypeRenames): void {
  const uses = [...types].flatMap((type) =>
    [...unqualifiedUses(source, type), ...linksTo(source, type)].map((span) => ({ span, type })),
  );
  for (const { span, type } of uses) {
    if (uses.some((other) => other.span.end > span.end && contains(other.span, span))) continue;
    const target = renames.renamed(type) ?? type;
    const staysNested = source.text.slice(span.start, span.end).includes('.') && /[A-Z]/.test(qualifierOf(target));
    const name = staysNested
      ? `${plan.importType(source, qualifierOf(target))}.${simpleNameOf(target)}`
      : plan.importType(source, target);
    plan.edit(replace(span, name));
  }
}

/** For a type that has left the package of a wildcard import. */
function importBeside(plan: Plan, source: SourceFile, wildcard: Import, type: string, target: string): void {
  if (source.imports.some(({ name }) => name === type) || unqualifiedUses(source, type).length === 0) return;
  plan.edit(insert(source, wildcard.end, `\nimport ${target}${source.language === 'java' ? ';' : ''}`));
}

/** Whether code that reaches `type` through this import needs more than the import renamed. */
function changesSpelling(entry: Import, type: string, renames: TypeRenames): boolean {
  const target = renames.renamed(type) ?? type;
  if (entry.name === type) return !entry.isWildcard && !hasAlias(entry) && simpleNameOf(target) !== entry.localName;
  return target !== (renames.renamed(entry.name) ?? entry.name) + type.slice(entry.name.length);
}

function unqualifiedUses(source: SourceFile, type: string): Span[] {
  const simpleName = simpleNameOf(type);
  return source.usesOf(type).filter(({ start, end }) => {
    const written = source.text.slice(start, end);
    return written !== type && simpleNameOf(written) === simpleName;
  });
}

function linksTo(source: SourceFile, type: string): Span[] {
  const simpleName = simpleNameOf(type);
  if (source.imports.some((entry) => entry.localName === simpleName && entry.name !== type)) return [];
  const links = /\{@(?:link|linkplain|value)\s[^}]*\}|@(?:see|throws|exception)[ \t]+\S+|^[ \t]*\/?\*.*\[[\w.]+\].*/gm;
  const name = new RegExp(String.raw`(?<![\w.#$])${simpleName}\b`, 'g');
  return [...source.text.matchAll(links)].flatMap((link) =>
    [...link[0].matchAll(name)].map(({ index }) =>
      spanOf(source, link.index + index, link.index + index + simpleName.length),
    ),
  );
}

function hasAlias(entry: Import): boolean {
  return !entry.isWildcard && entry.localName !== simpleNameOf(entry.name);
}
