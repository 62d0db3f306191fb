import type { Rule } from '../../../engine/rule.ts';
import { springdoc } from './openapi/springdoc.ts';
import { springfox } from './openapi/springfox.ts';

export const libraryRules: readonly Rule[] = [springdoc, springfox];
