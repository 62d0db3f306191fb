import type { Plan } from '../../engine/rule.ts';
import { codeOf } from '../../syntax/lexical.ts';
import { isWithin } from '../../syntax/names.ts';
import { replace } from '../../text/edit.ts';
import { spanOf } from '../../text/text-file.ts';

/**
 * Imports, in a later step, the types of these packages that files name in full. A rule that replaces a type by
 * another of the same simple name writes the qualified one, since the simple name is free only once its edits are in.
 */
export function shortenNames(
  plan: Plan,
  files: readonly { readonly path: string }[],
  packages: readonly string[],
): void {
  plan.afterwards((project, later) => {
    for (const source of files.map((file) => project.sourceOf(file))) {
      for (const { 0: name, index } of codeOf(source.file).matchAll(/(?<![\w.])(?:[a-z]\w*\.)+[A-Z]\w*/g)) {
        if (index < source.header.end || !packages.some((prefix) => isWithin(name, prefix))) continue;
        later.edit(replace(spanOf(source, index, index + name.length), later.importType(source, name)));
      }
    }
  });
}
