import { rowsOf } from './rows.ts';
import type { ExtinctMethods } from './schemas/generated/extinct-methods.ts';
import type { Loss, LostPackages } from './schemas/generated/lost-packages.ts';

// The generated tables that have a row for each root of a package name.

const lost = rowsOf<LostPackages['packages'][string]>('generated/lost-packages');

export const extinctMethodsIn: (root: string) => ExtinctMethods['packages'][string] | undefined =
  rowsOf('generated/extinct-methods');

export function rootOf(packageName: string): string {
  return packageName.split('.', 3).join('.');
}

/** Which dependencies stopped bringing a package. */
export function lossOf(packageName: string): Loss | undefined {
  return lost(rootOf(packageName))?.losses.find(({ packages }) => ` ${packages} `.includes(` ${packageName} `));
}
