import type { Plan } from '../../../engine/rule.ts';
import type { Module } from '../../../project/module.ts';
import type { Project } from '../../../project/project.ts';
import { readProperties } from '../../../syntax/properties.ts';
import { insert, remove, replace } from '../../../text/edit.ts';
import { joinPath } from '../../../text/paths.ts';
import type { TextFile } from '../../../text/text-file.ts';
import { resourceFolderOf } from './placement.ts';

// `aot.factories` works in a library as well as in an application, and needs no edit to anyone's class.

export const REGISTRAR = 'org.springframework.aot.hint.RuntimeHintsRegistrar';

export function listRegistrar(project: Project, plan: Plan, module: Module, qualifiedName: string): void {
  const path = factoriesPathOf(module);
  const file = project.files.get(path);
  const line = `${REGISTRAR}=\\\n${qualifiedName}\n`;
  if (file === undefined) return plan.writeFile(path, line);

  const entry = readProperties(file).findLast(({ key }) => key === REGISTRAR);
  if (entry === undefined) {
    plan.edit(insert(file, file.text.length, /(?:^|\n)$/.test(file.text) ? line : `\n${line}`));
  } else if (!namesIn(entry.value).includes(qualifiedName)) {
    const separator = /(?:^|,)\s*$/.test(entry.value) ? '' : ',\\\n';
    plan.edit(insert(file, entry.valueSpan.end, separator + qualifiedName));
  }
}

export function unlistRegistrar(project: Project, plan: Plan, module: Module, qualifiedName: string): void {
  const file = project.files.get(factoriesPathOf(module));
  if (file !== undefined) removeFactories(plan, file, REGISTRAR, [qualifiedName]);
}

/** Takes classes out of a factories file's list; the key goes with its last class, and the file with its last key. */
export function removeFactories(plan: Plan, file: TextFile, key: string, qualifiedNames: readonly string[]): void {
  const entries = readProperties(file);
  const entry = entries.findLast((candidate) => candidate.key === key);
  if (entry === undefined) return;
  const listed = namesIn(entry.value);
  const others = listed.filter((name) => !qualifiedNames.includes(name));
  if (others.length === listed.length) return;
  if (others.length > 0) plan.edit(replace(entry.valueSpan, others.join(',\\\n')));
  else if (entries.length > 1) plan.edit(remove(file, entry));
  else plan.deleteFile(file.path);
}

function factoriesPathOf(module: Module): string {
  return joinPath(resourceFolderOf(module), 'META-INF/spring/aot.factories');
}

function namesIn(value: string): string[] {
  return value.split(/[\s,]+/).filter((name) => name !== '');
}
