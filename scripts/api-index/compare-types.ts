import type { MethodChange, TypeChange } from '../../src/tables/schemas/generated/api-changes.ts';
import { ABSTRACT, ANNOTATION, FINAL, PUBLIC } from './class-file.ts';
import type { Classpath, LibraryMethod } from './classpath.ts';
import { compareOverloads, hasSameParameters, parameterLists } from './compare-methods.ts';

/** A type as one old release had it. */
export interface OldType {
  readonly access: number;
  readonly methods: readonly LibraryMethod[];
  readonly fields: readonly string[];
}

const CONSTRUCTOR = '<init>';

/** Everything that a type lost or gained since any of its old forms, inherited members included. */
export function compareType(name: string, oldForms: readonly OldType[], target: Classpath): TypeChange {
  const before = byName(oldForms.flatMap((form) => form.methods));
  const after = byName(target.methodsOf(name));
  const methods: Record<string, MethodChange> = Object.create(null);
  for (const [method, overloads] of before) {
    const change = compareOverloads(overloads, after.get(method) ?? [], target);
    if (method !== CONSTRUCTOR && !isEmpty(change)) methods[method] = change;
  }

  const [oldConstructors = [], newConstructors = []] = [before.get(CONSTRUCTOR), after.get(CONSTRUCTOR)];
  const access = target.get(name)?.access ?? 0;
  const superConstructors = compareOverloads(oldConstructors, newConstructors, target);
  const constructors =
    access & ABSTRACT
      ? superConstructors
      : compareOverloads(oldConstructors.filter(isPublic), newConstructors.filter(isPublic), target);
  const fieldsLeft = new Set(target.fieldsOf(name));
  const fields = [...new Set(oldForms.flatMap((form) => form.fields))].filter((field) => !fieldsLeft.has(field)).sort();
  const requires = access & ANNOTATION ? {} : gainedAbstractMethods(oldForms, after);
  const isFinal = (access & FINAL) !== 0;
  return {
    ...(!isEmpty(methods) && { methods }),
    ...(!isEmpty(constructors) && { constructors }),
    ...(!isFinal && JSON.stringify(superConstructors) !== JSON.stringify(constructors) && { superConstructors }),
    ...(fields.length > 0 && { fields }),
    ...(!isEmpty(requires) && { requires }),
    ...(isFinal && oldForms.some((form) => !(form.access & FINAL)) && { final: true }),
  };
}

export function isEmpty(object: object): boolean {
  return Object.keys(object).length === 0;
}

export function byName(methods: readonly LibraryMethod[]): Map<string, LibraryMethod[]> {
  const groups = new Map<string, LibraryMethod[]>();
  for (const method of methods) groups.set(method.name, [...(groups.get(method.name) ?? []), method]);
  return groups;
}

function gainedAbstractMethods(
  oldForms: readonly OldType[],
  after: ReadonlyMap<string, LibraryMethod[]>,
): Record<string, string[]> {
  const requires: Record<string, string[]> = {};
  for (const [name, overloads] of after) {
    const gained = overloads.filter(
      (method) => isAbstractAmong(method, overloads) && oldForms.some((form) => !isAbstractAmong(method, form.methods)),
    );
    if (gained.length > 0) requires[name] = parameterLists(gained);
  }
  return requires;
}

function isAbstractAmong(method: LibraryMethod, methods: readonly LibraryMethod[]): boolean {
  const declarations = methods.filter((other) => other.name === method.name && hasSameParameters(other, method));
  return declarations.length > 0 && declarations.every(({ access }) => access & ABSTRACT);
}

function isPublic(method: LibraryMethod): boolean {
  return (method.access & PUBLIC) !== 0;
}
