import type { ConfigFile } from '../../../project/config/config-file.ts';
import { escapePropertyValue } from '../../../syntax/properties.ts';
import { applyEdits, type Edit, remove, replace } from '../../../text/edit.ts';
import type { Rewrites, Rewritten } from './rewrite.ts';
import { rewriteYaml } from './rewrite-yaml.ts';

/** Renames, converts and deletes entries of one file. Every comment stays. */
export function rewriteEntries(config: ConfigFile, rewrites: Rewrites): Rewritten {
  if (config.format === 'yaml') return rewriteYaml(config, rewrites);
  const edits = [...rewrites].flatMap(([entry, { to, value }]): Edit[] => {
    if (to === undefined) return [remove(config.file, entry)];
    const key = replace(entry.keySpan, to.replace(/[\\ :=]/g, '\\$&'));
    return value === undefined ? [key] : [key, replace(entry.valueSpan, escapePropertyValue(value))];
  });
  return { file: applyEdits(config.file, edits), refused: [] };
}
