import type { Targets } from './schemas/targets.ts';
import { table } from './table.ts';

export const targets: () => Targets = table('targets');
