import type { Files } from '../files.ts';
import type { Module } from '../module.ts';

export function readGradleModules(_files: Files): Module[] {
  return [];
}
