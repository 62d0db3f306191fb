import type { Project } from '../../../project/project.ts';
import type { TypeDeclaration } from '../../../syntax/outline.ts';

const CLASS_NAME = /^[\p{L}_$][\p{L}\p{N}_$]*(?:\.[\p{L}_$][\p{L}\p{N}_$]*)*$/u;

export function isClassName(text: string): boolean {
  return CLASS_NAME.test(text);
}

/** `a.b.Outer$Inner` for `a.b.Outer.Inner`. For a library's type, the first capital marks the end of the package. */
export function binaryNameOf(project: Project, qualifiedName: string): string {
  const own = project.findType(qualifiedName);
  return own?.binaryName ?? qualifiedName.replace(/(?<=(?:^|\.)[A-Z].*)\./g, '$');
}

/** The declaration in the project's main sources, by qualified or binary name. */
export function ownType(project: Project, name: string, near?: { readonly path: string }): TypeDeclaration | undefined {
  const type = project.findType(name.replaceAll('$', '.'), near);
  return type && !project.sourceOf(type).isTest ? type : undefined;
}
