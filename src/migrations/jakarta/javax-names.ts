import { type Edit, replace } from '../../text/edit.ts';
import { spanOf } from '../../text/text-file.ts';

/** A dotted name that starts with `javax`, and the edit that makes it start with `jakarta`. */
export interface JavaxName {
  readonly name: string;
  readonly rename: Edit;
}

// After a dot it is part of another name, except below a prefix that passes keys on. Before `-` or `:a` it is a Maven coordinate.
const JAVAX_NAME =
  /javax(?<=(?:^|[^\w.$/-]|-D|\b(?:properties|level)\.)javax)(?=((?:\s*\.\s*\w+)+))\1(?!-api|:j[a-z])/g;

export function javaxNamesIn(file: { readonly path: string; readonly text: string }): JavaxName[] {
  return Array.from(file.text.matchAll(JAVAX_NAME), ({ 0: written, index }) => ({
    name: written.replace(/\s/g, ''),
    rename: replace(spanOf(file, index, index + 'javax'.length), 'jakarta'),
  }));
}
