import type { Rule } from '../../../engine/rule.ts';
import type { Project } from '../../../project/project.ts';
import type { SourceFile } from '../../../project/source-file.ts';
import { targets } from '../../../tables/targets.ts';
import { fileNameOf } from '../../../text/paths.ts';
import { type Span, spanOf } from '../../../text/text-file.ts';
import { isRemovedPackage, removedTypeIn } from '../../shared/api-changes.ts';
import { typesNamedIn } from '../../shared/types-in-reach.ts';
import { GUIDES } from '../spring/guides.ts';
import { xmlFilesOf } from '../xml-files.ts';
import { adviceOn } from './advice.ts';
import { GENERAL_FIX } from './breakage.ts';
import { isHeldBack } from './held-back.ts';
import { isUnindexedRemoval } from './unindexed.ts';

const BEAN_CLASS = /(?<=\sclass\s*=\s*["'])[\w.$]+/g;

export const removedTypes: Rule = {
  id: 'api/removed-types',
  reason: 'These types do not exist in the libraries that go with Spring Boot 3.',
  guide: GUIDES.boot3,
  apply(project, plan) {
    const inSources = project.sources.flatMap((source) => [...removedNamesIn(project, source)]);
    for (const [name, at] of [...inSources, ...removedBeanClasses(project)]) {
      if (project.types.has(name) || project.types.hasPackage(name) || isHeldBack(project, at, name)) continue;
      const { fix = GENERAL_FIX, builtOn } = adviceOn(name) ?? {};
      const problem = builtOn ? `is built on ${builtOn}, and does not work` : 'does not exist';
      plan.report({
        severity: 'blocker',
        at,
        message: `\`${name}\` ${problem} with Spring Boot ${targets().boot}.`,
        fix,
      });
    }
  },
};

/** Whether the target lacks a type that a file names. */
export function isRemoved(project: Project, source: SourceFile, name: string): boolean {
  const type = removedNameIn(project, name);
  return (
    type !== undefined && !project.types.has(type) && !adviceOn(type)?.builtOn && !isHeldBack(project, source, type)
  );
}

/** Each removed package or type that a file uses, with its first place. */
function removedNamesIn(project: Project, source: SourceFile): Map<string, Span> {
  const found = new Map<string, Span>();
  const add = (name: string | undefined, at: Span | undefined): void => {
    if (name !== undefined && at !== undefined && !found.has(name)) found.set(name, at);
  };
  for (const entry of source.imports) {
    const isPackage = entry.isWildcard && isRemovedPackage(entry.name);
    add(isPackage ? entry.name : removedNameIn(project, entry.name), entry);
  }
  for (const name of typesNamedIn(source.file)) {
    const type = removedTypeIn(name) ?? (source.mentions(name) ? removedNameIn(project, name) : undefined);
    if (type === undefined || found.has(type) || project.types.has(type)) continue;
    add(type, source.usesOf(type)[0]);
  }
  return found;
}

function removedNameIn(project: Project, name: string): string | undefined {
  return (
    removedTypeIn(name) ?? (isUnindexedRemoval(project, name) ? name.replace(/(?<=\.[A-Z]\w*)\..*/, '') : undefined)
  );
}

function removedBeanClasses(project: Project): [string, Span][] {
  const definitions = xmlFilesOf(project).filter(({ text }) => text.includes('<beans'));
  return definitions.flatMap((file) => {
    const text = file.text.replace(/<!--[^]*?-->/g, (comment) => ' '.repeat(comment.length));
    return [...text.matchAll(BEAN_CLASS)].flatMap(({ 0: name, index }): [string, Span][] => {
      const type = removedNameIn(project, name.replaceAll('$', '.'));
      return type !== undefined && isLoaded(project, file.path) ? [[type, spanOf(file, index)]] : [];
    });
  });
}

// Old bean definitions that nothing imports any more are common, and stop nothing.
function isLoaded(project: Project, path: string): boolean {
  const name = fileNameOf(path);
  const importers = [...project.sourcesMentioning('ImportResource'), ...xmlFilesOf(project)];
  return importers.some(({ text }) => text.includes(name));
}
