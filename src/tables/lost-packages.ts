import { rowsOf } from './rows.ts';
import type { Loss, LostPackages } from './schemas/generated/lost-packages.ts';

const rows = rowsOf<LostPackages['packages'][string]>('generated/lost-packages');

export function rootOf(packageName: string): string {
  return packageName.split('.', 3).join('.');
}

/** Which dependencies stopped bringing a package, from `rules/generated/lost-packages.json`. */
export function lossOf(packageName: string): Loss | undefined {
  return rows(rootOf(packageName))?.losses.find(({ packages }) => ` ${packages} `.includes(` ${packageName} `));
}
