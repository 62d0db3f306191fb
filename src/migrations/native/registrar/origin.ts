import type { Where } from '../../../engine/rule.ts';
import type { Project } from '../../../project/project.ts';
import type { TypeDeclaration } from '../../../syntax/outline.ts';
import { fileNameOf } from '../../../text/paths.ts';
import { contains } from '../../../text/text-file.ts';

/** `Class.member` for a place in code, the file's name for any other. No line: it would go stale in a comment. */
export function originOf(project: Project, at: Where): string {
  const source = project.source(at.path);
  if (source === undefined || !('start' in at)) return fileNameOf(at.path);
  const type = namedTypeAround(source.enclosingType(at));
  const members = type === undefined ? source.outline.methods : [...type.methods, ...type.fields];
  const member = members.find((candidate) => contains(candidate, at))?.name;
  const owner = type?.name ?? fileNameOf(at.path).replace(/\.\w+$/, '');
  return member === undefined || member === owner ? owner : `${owner}.${member}`;
}

function namedTypeAround(type: TypeDeclaration | undefined): TypeDeclaration | undefined {
  const isUnnamed = type?.qualifiedName === '' || type?.modifiers.includes('companion');
  return isUnnamed ? namedTypeAround(type?.owner) : type;
}
