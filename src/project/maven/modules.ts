import type { Files } from '../files.ts';
import type { Module } from '../module.ts';

export function readMavenModules(_files: Files): Module[] {
  return [];
}
