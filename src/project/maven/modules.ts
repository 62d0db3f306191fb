import type { Files } from '../files.ts';
import type { Module } from '../module.ts';
import { EffectivePom } from './effective-pom.ts';
import { MavenModule } from './maven-module.ts';
import { PomTree } from './pom-tree.ts';

/** Throws an `InputError` for a POM that is not well-formed. */
export function readMavenModules(files: Files): MavenModule[] {
  const tree = new PomTree(files);
  return tree.poms.map((pom) => new MavenModule(new EffectivePom(tree, pom)));
}

export function isMaven(module: Module): module is MavenModule {
  return module instanceof MavenModule;
}
