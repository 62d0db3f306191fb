import type { Rule } from '../../engine/rule.ts';
import { jakartaDependencies } from './dependencies.ts';
import { jakartaDescriptors } from './descriptors.ts';
import { jakartaResources } from './resources.ts';
import { jakartaSources } from './sources.ts';

export const jakartaRules: readonly Rule[] = [
  jakartaSources,
  jakartaResources,
  jakartaDescriptors,
  jakartaDependencies,
];
