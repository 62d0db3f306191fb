import { rowsOf } from './rows.ts';
import type { PackageChanges } from './schemas/generated/api-changes.ts';

/** What a package lost, from `rules/generated/api-changes.json`. */
export const packageChanges: (packageName: string) => PackageChanges | undefined = rowsOf('generated/api-changes');
