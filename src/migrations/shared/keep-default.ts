import type { Plan } from '../../engine/rule.ts';
import type { NewEntry } from '../../project/config/add-entry.ts';
import type { Module } from '../../project/module.ts';
import { ensureProperty } from './ensure-property.ts';

/** Its comment also serves as the pull request's explanation. */
export interface OldDefault extends NewEntry {
  readonly adopt: string;
}

export function keepDefault(plan: Plan, module: Module, oldDefault: OldDefault): void {
  ensureProperty(plan, module, { ...oldDefault, keep: keptAs(oldDefault) });
}

export function keptAs({ key, value, comment, adopt }: OldDefault): { message: string; adopt: string } {
  return { message: `${comment}: \`${key}=${value}\`.`, adopt };
}
