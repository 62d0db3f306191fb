import type { GradleTable } from './schemas/gradle.ts';
import { table } from './table.ts';

export const gradleTable: () => GradleTable = table('gradle');
