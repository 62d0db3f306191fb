import type { Plan, Rule } from '../../../engine/rule.ts';
import type { Project } from '../../../project/project.ts';
import type { SourceFile } from '../../../project/source-file.ts';
import { codeOf } from '../../../syntax/lexical.ts';
import type { JavaModules } from '../../../tables/schemas/java-modules.ts';
import { table } from '../../../tables/table.ts';
import { insert, remove, replace } from '../../../text/edit.ts';
import { lineEnd } from '../../../text/lines.ts';
import { spanOf } from '../../../text/text-file.ts';
import { packageIn } from '../../shared/api-changes.ts';
import { prefixesOf } from '../../shared/type-renames.ts';
import { GUIDES } from '../spring/guides.ts';

const javaModules = table<JavaModules>('java-modules');

const REQUIRES = /\b(requires\s+(?:(?:static|transitive)\s+)*)([\w.]+)\s*;/g;
const TARGETS = /(?<=\b(?:opens|exports)\s+[\w.]+\s+to\s[\w.,\s]*?)(?<![\w.])[\w.]+/g;
/** What the hints of the native stage import. */
const FOR_HINTS = ['spring.context', 'spring.core'];

export const moduleDescriptors: Rule = {
  id: 'api/module-descriptors',
  reason: 'The modules of Jakarta EE and Hibernate have new names, and the migrated code reads some more.',
  guide: GUIDES.boot3,
  apply(project, plan) {
    for (const descriptor of project.sources.filter(({ path }) => path.endsWith('/module-info.java'))) {
      const required = rename(plan, descriptor);
      const missing = neededModules(project, plan, descriptor).filter((name) => !required.has(name));
      const last = [...codeOf(descriptor.file).matchAll(REQUIRES)].at(-1);
      if (last === undefined || missing.length === 0) continue;
      const margin = /[ \t]*$/.exec(descriptor.text.slice(0, last.index))?.[0] ?? '';
      const end = last.index + last[0].length;
      const isLineOpen = descriptor.text.slice(end, lineEnd(descriptor.text, end)).includes('}');
      const lines = missing.map((name) => `\n${margin}requires ${name};`);
      plan.edit(insert(descriptor, isLineOpen ? end : lineEnd(descriptor.text, end), lines.join('')));
    }
  },
};

/** Gives the modules that it requires afterwards. */
function rename(plan: Plan, descriptor: SourceFile): Set<string> {
  const code = codeOf(descriptor.file);
  const renamed = new Map(Object.entries(javaModules().renamed));
  const directives = [...code.matchAll(REQUIRES)];
  const required = new Set(directives.flatMap(([, , name = '']) => (renamed.has(name) ? [] : name)));
  for (const { 0: text, 1: opening = '', 2: name = '', index } of directives) {
    const successor = renamed.get(name);
    if (successor === undefined) continue;
    const start = index + opening.length;
    if (required.has(successor)) plan.edit(remove(descriptor, spanOf(descriptor, index, index + text.length)));
    else plan.edit(replace(spanOf(descriptor, start, start + name.length), successor));
    required.add(successor);
  }
  for (const { 0: name, index } of code.matchAll(TARGETS)) {
    const successor = renamed.get(name);
    if (successor !== undefined) plan.edit(replace(spanOf(descriptor, index, index + name.length), successor));
  }
  return required;
}

/** The modules of the packages that the migration has imported. One that the table lacks is reported. */
function neededModules(project: Project, plan: Plan, descriptor: SourceFile): string[] {
  const importedIn = (version: Project): string[] =>
    version
      .modulesOf(descriptor.path)
      .flatMap((module) => version.sourcesOf(module))
      .flatMap(({ isTest, imports }) => (isTest ? [] : imports.map(({ name }) => packageIn(name))));
  const old = new Set(importedIn(project.original).map((name) => name.replace(/^javax\./, 'jakarta.')));
  const added = [...new Set(importedIn(project))].filter(
    (name) => !old.has(name) && !/^javax?\./.test(name) && !project.types.hasPackage(name),
  );
  const modules = new Map(Object.entries(javaModules().packages));
  const moduleOf = (name: string): string | undefined =>
    prefixesOf(name)
      .map((prefix) => modules.get(prefix))
      .find(Boolean);
  for (const name of added.filter((it) => moduleOf(it) === undefined)) {
    plan.report({
      severity: 'review',
      at: descriptor,
      message: `The migrated code imports \`${name}\`, which this module may not read.`,
      fix: 'Add a `requires` for its module if the compiler asks for one.',
    });
  }
  const hasApplication = project.modulesOf(descriptor.path).some((module) => project.applicationsOf(module).length > 0);
  return [
    ...new Set([...added.flatMap((name) => moduleOf(name) ?? []), ...(plan.native && hasApplication ? FOR_HINTS : [])]),
  ].sort();
}
