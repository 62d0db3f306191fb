import type { Module } from '../project/module.ts';
import type { ModuleGraph } from '../project/module-graph.ts';
import { InputError } from '../text/input-error.ts';
import { lineAt } from '../text/lines.ts';
import { isInside } from '../text/paths.ts';
import { majorOf } from '../text/version.ts';
import type { Files } from '../project/files.ts';

export function bootMajorOf(module: Module): number | undefined {
  return majorOf(module.boot?.version.value);
}

/** It uses Boot, at a version that only something outside the repository knows. */
export function hasHiddenBoot(module: Module): boolean {
  return module.boot !== undefined && bootMajorOf(module) === undefined;
}

/** The modules on that Boot in a folder, with the Boot-less ones that they use, are used by or inherit from. */
export function modulesOnBoot(graph: ModuleGraph, major: number, folder: string): Module[] {
  const inFolder = graph.all.filter((module) => bootMajorOf(module) === major && isInside(module.directory, folder));
  const chosen = new Set(inFolder);
  for (const module of chosen) {
    const above = [...module.dependsOn, module.parentId ?? ''].flatMap((id) => graph.get(id) ?? []);
    const users = graph.all.filter(({ dependsOn }) => dependsOn.includes(module.id));
    // Modules that share one definition of the version can only move together.
    const twins = graph.all.filter(
      (other) => module.boot !== undefined && other.boot?.version.path === module.boot.version.path,
    );
    for (const related of [...above, ...users, ...twins]) {
      if (related.boot === undefined || bootMajorOf(related) === major) chosen.add(related);
    }
  }
  return graph.all.filter((module) => chosen.has(module));
}

/** Says why none of the modules in a folder can be migrated. */
export function nothingToMigrate(modules: readonly Module[], files: Files, folder: string): InputError {
  const version = modules.find(({ boot }) => boot !== undefined)?.boot?.version;
  if (version === undefined) {
    const where = folder === '' ? 'here' : `in ${folder}`;
    const [first] = modules;
    if (first === undefined)
      return new InputError(
        'no-boot-build',
        `no Spring Boot 2 build: there is no pom.xml, build.gradle or build.gradle.kts ${where}`,
      );
    return new InputError(
      'no-boot-build',
      `no Spring Boot 2 build: neither this build nor any other ${where} declares Spring Boot`,
      { path: first.buildFile.path },
    );
  }
  const place = { path: version.path, line: lineAt(files.get(version.path)?.text ?? '', version.start) };
  return (majorOf(version.value) ?? 0) < 2
    ? new InputError(
        'boot-1',
        `this build is on Spring Boot ${version.value}. Bootlift starts from Boot 2: upgrade to 2.x first`,
        place,
      )
    : new InputError(
        'unsupported',
        `this build is already on Spring Boot ${version.value}, which is newer than Bootlift's target`,
        place,
      );
}
