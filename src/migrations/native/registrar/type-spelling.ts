import type { Project } from '../../../project/project.ts';
import { qualifierOf, simpleNameOf } from '../../../syntax/names.ts';
import type { TypeDeclaration } from '../../../syntax/outline.ts';
import { ownType } from './binary-names.ts';
import type { Placement } from './placement.ts';

/** Their tests forbid a class in the root package to depend on the layers below it. */
const ARCHITECTURE_CHECKS = ['com.tngtech.archunit:*', 'org.springframework.modulith:*'];

const KOTLIN_KEYWORD = /(?:^|\.)(?:as|fun|in|is|object|typealias|typeof|val|var|when)\./;

/** What the registrar's own code uses, and no type of the project may hide. */
const RESERVED_NAME =
  /^(?:BindingReflectionHintsRegistrar|(?:Proxy|Reflection|Resource|Runtime|Serialization)Hints|RuntimeHintsRegistrar|ClassUtils|ExecutableMode|MemberCategory|TypeReference|ClassLoader|List|Override|String)$/;

/** Decides how one registrar writes each type, and collects its imports. */
export class TypeSpelling {
  readonly #project: Project;
  readonly #placement: Placement;
  readonly #mayUseLiterals: boolean;
  readonly #imports = new Set<string>();
  readonly #meanings = new Map<string, string>();

  constructor(project: Project, placement: Placement) {
    this.#project = project;
    this.#placement = placement;
    this.#mayUseLiterals = project.findDependency(placement.module, ...ARCHITECTURE_CHECKS) === undefined;
  }

  get imports(): string[] {
    return [...this.#imports].sort();
  }

  /** Imports one of the types that the registrar's own code uses. */
  use(qualifiedName: string): string {
    this.#imports.add(qualifiedName);
    return simpleNameOf(qualifiedName);
  }

  /** The name to put in a class literal. None for a type that the registrar cannot be sure to see. */
  literalName(binaryName: string): string | undefined {
    const type = ownType(this.#project, binaryName, this.#placement);
    if (type === undefined || !this.#mayUseLiterals || !this.#isVisible(type)) return undefined;
    const outermost = qualifiedOutermost(type);
    const name = simpleNameOf(outermost);
    const isTaken = RESERVED_NAME.test(name) || name === this.#placement.className;
    if (isTaken || (this.#meanings.get(name) ?? outermost) !== outermost) return type.qualifiedName;
    this.#meanings.set(name, outermost);
    if (qualifierOf(outermost) !== this.#placement.neighbour.packageName) this.#imports.add(outermost);
    return name + type.qualifiedName.slice(outermost.length);
  }

  #isVisible(type: TypeDeclaration): boolean {
    const { module, neighbour } = this.#placement;
    const source = this.#project.sourceOf(type);
    const isSameModule = this.#project.modulesOf(type.path).includes(module);
    // A sibling's classes may be on the runtime classpath only, and Java may compile before Kotlin.
    if (!isSameModule || (source.language === 'kotlin' && neighbour.language === 'java')) return false;
    if (!/^[\w.]+\.\w+$/.test(type.qualifiedName) || KOTLIN_KEYWORD.test(type.qualifiedName)) return false;

    const isSamePackage = source.packageName === neighbour.packageName;
    const isOpen = ({ modifiers, owner }: TypeDeclaration): boolean => {
      if (modifiers.includes('private') || modifiers.includes('protected')) return false;
      const isPublic = source.language === 'kotlin' || modifiers.includes('public') || owner?.kind === 'interface';
      return (isPublic || isSamePackage) && (owner === undefined || isOpen(owner));
    };
    return isOpen(type);
  }
}

function qualifiedOutermost(type: TypeDeclaration): string {
  return type.owner === undefined ? type.qualifiedName : qualifiedOutermost(type.owner);
}
