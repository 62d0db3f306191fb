import type { Plan } from '../../engine/rule.ts';
import { addEntry, type NewEntry } from '../../project/config/add-entry.ts';
import { type ConfigFile, readConfigFile } from '../../project/config/config-file.ts';
import { Configuration, classpathConfigurationOf, configurationOf } from '../../project/config/configuration.ts';
import type { Module } from '../../project/module.ts';
import type { Project } from '../../project/project.ts';
import { applyEdits } from '../../text/edit.ts';
import { isInside, joinPath } from '../../text/paths.ts';
import { newTextFile } from '../../text/text-file.ts';
import { applicationModulesOf } from './application.ts';

export interface EnsuredProperty extends NewEntry {
  /** Given when the entry writes out an old default: reported at the new line, and only if one is written. */
  readonly keep?: { readonly message: string; readonly adopt: string };
}

const BASE_FILE = /\/resources\/((?:config\/)?application\.\w+)$/;
const AUTO_CONFIGURATION_LISTS = [
  'META-INF/spring.factories',
  'META-INF/spring/org.springframework.boot.autoconfigure.AutoConfiguration.imports',
];

/**
 * Sets a key for a module, or for the modules that own a file, unless its configuration sets it for every profile.
 * For a library the key goes to the applications of the repository that use it, since Boot loads only one
 * `application.properties` from the classpath. It runs as later steps, so a rule may call it any number of times.
 */
export function ensureProperty(
  plan: Plan,
  target: Module | { readonly path: string },
  property: EnsuredProperty,
): void {
  plan.afterwards((project, later) => {
    const owners = 'id' in target ? [target] : project.modulesOf(target.path);
    for (const { id } of owners.flatMap((owner) => applicationsUsing(project, owner))) {
      later.afterwards((current, last) => setInMain(current, last, id, property));
    }
    for (const { id } of owners) later.afterwards((current, last) => setInLibraryTests(current, last, id, property));
  });
}

/** The application modules that have a module on their classpath, or else the module itself. */
export function applicationsUsing(project: Project, module: Module): Module[] {
  const applications = applicationModulesOf(project).filter((candidate) =>
    project.reachableFrom(candidate).some(({ id }) => id === module.id),
  );
  return applications.length > 0 ? applications : [module];
}

function setInMain(project: Project, plan: Plan, moduleId: string, property: EnsuredProperty): void {
  const module = project.module(moduleId);
  if (module === undefined) return;
  const configuration = classpathConfigurationOf(project, module);
  if (configuration.base(property.key) !== undefined) return;

  const existing = mainFileOf(configuration, module);
  if (existing === undefined && isStarter(project, module)) {
    plan.report({
      severity: 'review',
      at: module.buildFile,
      message: `Applications that use this library need \`${property.key}=${property.value}\`. ${property.comment}`,
      fix: 'Set it in their configuration: a library cannot ship an `application.properties` of its own.',
    });
    return;
  }
  const path = existing?.path ?? joinPath(mainResourcesOf(module), 'application.properties');
  if (existing === undefined) {
    const empty = newTextFile(path, '');
    plan.writeFile(path, applyEdits(empty, [addEntry(readConfigFile(empty), property)]).text);
  } else {
    add(plan, existing, property);
  }
  const shadows = configuration.files.filter((file) => file.isTest && resourceName(file) === resourceName({ path }));
  for (const shadow of shadows) add(plan, shadow, property);
  reportKept(plan, path, property);
}

// The tests of a library start a context from their own files, and see none of an application's.
function setInLibraryTests(project: Project, plan: Plan, moduleId: string, property: EnsuredProperty): void {
  const module = project.module(moduleId);
  if (module === undefined || applicationsUsing(project, module).some(({ id }) => id === moduleId)) return;
  const file = configurationOf(project, module).files.findLast((it) => it.isTest && resourceName(it) !== undefined);
  if (file !== undefined) add(plan, file, property);
}

/** The fullest of the files that always load: the module's own, or else one that it gets from a library. */
function mainFileOf(configuration: Configuration, module: Module): ConfigFile | undefined {
  const candidates = configuration.main.files
    .filter((file) => resourceName(file) !== undefined)
    .sort((a, b) => b.entries.length - a.entries.length);
  return candidates.find(({ path }) => isInside(path, mainResourcesOf(module))) ?? candidates[0];
}

function add(plan: Plan, file: ConfigFile, property: EnsuredProperty): void {
  if (file.problem !== undefined) {
    plan.report({
      severity: 'review',
      at: file.problem,
      message: `\`${property.key}\` could not be set, because this file is not valid YAML: ${file.problem.cause}.`,
      fix: `Correct the file and set \`${property.key}\` to \`${property.value}\`. ${property.comment}`,
    });
  } else if (!new Configuration([file]).find(property.key).some(({ profile }) => profile === undefined)) {
    plan.edit(addEntry(file, property));
  }
}

function reportKept(plan: Plan, path: string, { key, keep }: EnsuredProperty): void {
  if (keep === undefined) return;
  plan.afterwards(({ files }, later) => {
    const file = files.get(path);
    const written = file && new Configuration([readConfigFile(file)]).base(key);
    if (written !== undefined) later.keep({ at: written, ...keep });
  });
}

function isStarter(project: Project, module: Module): boolean {
  const isListed = AUTO_CONFIGURATION_LISTS.some((name) => project.files.has(joinPath(mainResourcesOf(module), name)));
  return isListed && project.applicationsOf(module).length === 0;
}

function mainResourcesOf(module: Module): string {
  return joinPath(module.directory, 'src/main/resources');
}

/** The name on the classpath of a file that Boot loads under every profile. */
function resourceName({ path }: { readonly path: string }): string | undefined {
  return BASE_FILE.exec(path)?.[1];
}
