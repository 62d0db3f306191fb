import type { Plan } from '../../engine/rule.ts';
import type { NewEntry } from '../../project/config/add-entry.ts';
import type { Module } from '../../project/module.ts';
import { ensureProperty } from './ensure-property.ts';

/** Writes out an old default whose comment also serves as the pull request's explanation. */
export function keepDefault(plan: Plan, module: Module, { key, value, comment, adopt }: NewEntry & { readonly adopt: string }): void {
  ensureProperty(plan, module, { key, value, comment, keep: { message: `${comment}: \`${key}=${value}\`.`, adopt } });
}
