import type { MethodChange, TypeChange } from '../../src/tables/schemas/generated/api-changes.ts';
import { groupBy } from '../../src/text/group-by.ts';
import { ABSTRACT, ANNOTATION, FINAL, INTERFACE, PUBLIC } from './class-file.ts';
import type { Classpath, LibraryMethod } from './classpath.ts';
import { compareOverloads, hasSameParameters, parameterLists } from './compare-methods.ts';
import type { OldType } from './history.ts';
import { countTypeParameters } from './signature.ts';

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
    ...compareShapes(name, oldForms, target),
  };
}

export function isEmpty(object: object): boolean {
  return Object.keys(object).length === 0;
}

export function byName<Method extends LibraryMethod>(methods: readonly Method[]): Map<string, Method[]> {
  return groupBy(methods, ({ name }) => name);
}

function compareShapes(name: string, oldForms: readonly OldType[], target: Classpath): TypeChange {
  const { access = 0, signature } = target.get(name) ?? {};
  const kind = access & INTERFACE ? 'interface' : access & ABSTRACT ? 'abstract class' : 'class';
  const kindBits = access & ABSTRACT ? INTERFACE | ABSTRACT : INTERFACE;
  const typeParameters = countTypeParameters(signature);
  const supertypes = new Set(target.lineageOf(name));
  const lost = new Set(
    oldForms.flatMap((form) => form.supertypes).filter((type) => !supertypes.has(type) && target.isPublic(type)),
  );
  return {
    ...(oldForms.some((form) => (form.access ^ access) & kindBits) && { became: kind }),
    ...(oldForms.some((form) => form.typeParameters !== typeParameters) && { typeParameters }),
    ...(lost.size > 0 && { lostSupertypes: [...lost].map((type) => type.replaceAll('$', '.')).sort() }),
  };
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

export function isAbstractAmong(method: LibraryMethod, methods: readonly LibraryMethod[]): boolean {
  const declarations = methods.filter((other) => other.name === method.name && hasSameParameters(other, method));
  return declarations.length > 0 && declarations.every(({ access }) => access & ABSTRACT);
}

function isPublic(method: LibraryMethod): boolean {
  return (method.access & PUBLIC) !== 0;
}
