import type { SourceFile } from '../project/source-file.ts';
import { meaningsOf } from '../project/types/type-names.ts';
import { type Import, readHeader } from '../syntax/header.ts';
import { codeOf, wholeName } from '../syntax/lexical.ts';
import { qualifierOf, simpleNameOf } from '../syntax/names.ts';
import { applyEdits, type Edit, insert, removeAll } from '../text/edit.ts';
import { indentAt } from '../text/indentation.ts';
import { lineEnd, lineStart } from '../text/lines.ts';
import type { TextFile } from '../text/text-file.ts';

export interface NewImport {
  readonly name: string;
  readonly isStatic: boolean;
}

/** How a file can name a type or static member, and whether that takes a new import. */
export function nameIn(
  source: SourceFile,
  wanted: NewImport,
  pending: readonly NewImport[],
): { written: string; needsImport: boolean } {
  const simpleName = simpleNameOf(wanted.name);
  const imported = source.imports.find(({ name, isWildcard }) => name === wanted.name && !isWildcard);
  if (imported !== undefined) return { written: imported.localName, needsImport: false };

  const rivals = [...source.imports.filter(({ localName }) => localName === simpleName), ...pending];
  const hasRival = rivals.some(({ name }) => name !== wanted.name && simpleNameOf(name) === simpleName);
  const meanings = wanted.isStatic ? wildcardMeanings(source, simpleName) : meaningsOf(source, simpleName);
  const isVisible =
    meanings.includes(wanted.name) || (!wanted.isStatic && qualifierOf(wanted.name) === source.packageName);
  if (!hasRival && isVisible) return { written: simpleName, needsImport: false };

  const isTaken =
    hasRival || (wanted.isStatic ? isMethodOf(source, simpleName) : isNamedInCode(source.file, simpleName));
  return isTaken ? { written: wanted.name, needsImport: false } : { written: simpleName, needsImport: true };
}

function wildcardMeanings(source: SourceFile, member: string): string[] {
  return source.imports.filter(({ isWildcard }) => isWildcard).map(({ name }) => `${name}.${member}`);
}

function isMethodOf(source: SourceFile, name: string): boolean {
  return source.mentions(name) && source.outline.methods.some((method) => method.name === name);
}

/** Deletes the imports that `before` used and `after` does not, and those that edits have made doubles. */
export function dropUnusedImports(before: TextFile, after: TextFile, edits: readonly Edit[]): Edit[] {
  const erased = edits.map(({ start, end }) => before.text.slice(start, end)).join(' ');
  const seen = new Set<string>();
  const unused = readHeader(after).imports.filter((entry) => {
    const key = `${entry.name} ${entry.localName}`;
    const isDouble = seen.has(key) && readHeader(before).imports.filter(({ name }) => name === entry.name).length < 2;
    seen.add(key);
    if (isDouble) return true;
    return !entry.isWildcard && erased.includes(entry.localName) && isUsed(before, entry) && !isUsed(after, entry);
  });
  return removeAll(after, unused);
}

function isUsed(file: TextFile, { localName, isStatic }: Import): boolean {
  if (isNamedInCode(file, localName)) return true;
  const body = file.text.slice(readHeader(file).end);
  // Kotlin imports extension functions, which follow a dot, and names inside templates and KDoc links.
  if (file.path.endsWith('.kt'))
    return /^[a-z]/.test(localName)
      ? body.includes(localName)
      : new RegExp(`(?:\\$\\{?|\\[)${wholeName(localName).source}`).test(body.replaceAll('$', '${'));
  return (
    !isStatic &&
    new RegExp(`@(?:link|linkplain|see|throws|value)\\s+(?:[\\w.]*#\\w+\\([^)]*)?${wholeName(localName).source}`).test(
      body,
    )
  );
}

// Annotations can stand before the package statement as well as after the imports.
function isNamedInCode(file: TextFile, name: string): boolean {
  const { packageSpan, end } = readHeader(file);
  const outsideHeader = (text: string): string => `${text.slice(0, packageSpan?.start ?? 0)} ${text.slice(end)}`;
  return outsideHeader(file.text).includes(name) && wholeName(name).test(outsideHeader(codeOf(file)));
}

/** The edits that add imports, each in sorted order beside those most like it. They apply one after the other. */
export function addImports(file: TextFile, wanted: readonly NewImport[]): { file: TextFile; steps: Edit[] } {
  let current = file;
  const steps: Edit[] = [];
  for (const entry of wanted.toSorted((a, b) => (a.name < b.name ? -1 : 1))) {
    if (readHeader(current).imports.some(({ name, isWildcard }) => name === entry.name && !isWildcard)) continue;
    const edit = importEdit(current, entry);
    steps.push(edit);
    current = applyEdits(current, [edit]);
  }
  return { file: current, steps };
}

function importEdit(file: TextFile, wanted: NewImport): Edit {
  const isJava = file.path.endsWith('.java');
  const isStatic = isJava && wanted.isStatic;
  const statement = `import ${isStatic ? 'static ' : ''}${wanted.name}${isJava ? ';' : ''}`;
  const gap = isJava ? '\n\n' : '\n';
  const after = ({ end }: { end: number }, space: string): Edit =>
    insert(file, lineEnd(file.text, end), space + indentAt(file.text, end) + statement);
  const before = ({ start }: Import, space: string): Edit =>
    insert(file, lineStart(file.text, start), indentAt(file.text, start) + statement + space);

  const { imports, packageSpan } = readHeader(file);
  const [first, last] = [imports[0], imports.at(-1)];
  if (first === undefined || last === undefined) {
    return packageSpan === undefined
      ? insert(file, 0, `${statement}\n\n`)
      : insert(file, endOfStatementLine(file, packageSpan.end), `\n\n${statement}`);
  }
  const alike = imports.filter((entry) => entry.isStatic === isStatic);
  const neighbours = closestTo(wanted.name, alike);
  const previous = neighbours.findLast(({ name }) => name < wanted.name);
  if (previous !== undefined) return after(previous, '\n');
  if (neighbours[0] !== undefined) return before(neighbours[0], '\n');
  if (isStatic) return after(last, gap);
  const lastAlike = alike.at(-1);
  // Where `javax` comes last, as IntelliJ has it, `java` follows; Kotlin always puts it last.
  if (
    lastAlike &&
    isPlatform(wanted.name) &&
    (!isJava || (isPlatform(lastAlike.name) && !alike.every(({ name }) => isPlatform(name))))
  ) {
    return after(lastAlike, '\n');
  }
  return lastAlike && !isPlatform(wanted.name) && isJava ? after(lastAlike, gap) : before(alike[0] ?? first, gap);
}

// Past a comment that ends the line, but not past code that shares it.
function endOfStatementLine({ text }: TextFile, end: number): number {
  return /^\s*(?:\/\/|$)/.test(text.slice(end, lineEnd(text, end))) ? lineEnd(text, end) : end;
}

function closestTo(name: string, imports: readonly Import[]): Import[] {
  const segments = name.split('.');
  const shared = imports.map((entry) => {
    const differing = entry.name.split('.').findIndex((segment, index) => segment !== segments[index]);
    return differing === -1 ? segments.length : differing;
  });
  const most = Math.max(0, ...shared);
  if (most > 0) return imports.filter((_, index) => shared[index] === most);
  return name.startsWith('java.') ? [] : imports.filter((entry) => !isPlatform(entry.name));
}

function isPlatform(name: string): boolean {
  return /^(?:javax?|jakarta)\./.test(name);
}
