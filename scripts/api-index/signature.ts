/** What a type variable reads as: it takes any argument, and an override may put any type in its place. */
export const ANY_TYPE = '?';

export interface Signature {
  /** Erased binary names, with `[]` for each dimension. */
  readonly parameters: readonly string[];
  readonly returns: string;
  /** The type arguments of each parameter, and those of the result. A wildcard reads as its bound. */
  readonly parameterArguments: readonly (readonly string[])[];
  readonly resultArguments: readonly string[];
}

export interface GenericType {
  readonly name: string;
  readonly typeArguments: readonly string[];
}

const PRIMITIVES: Record<string, string> = {
  B: 'byte',
  C: 'char',
  D: 'double',
  F: 'float',
  I: 'int',
  J: 'long',
  S: 'short',
  Z: 'boolean',
  V: 'void',
};

export function readSignature(signature: string): Signature {
  const [, written = '', result = ''] = /\((.*)\)([^^]*)/.exec(signature) ?? [];
  const parameters = typesIn(written);
  const [returns] = typesIn(result);
  return {
    parameters: parameters.map(({ name }) => name),
    returns: returns?.name ?? 'void',
    parameterArguments: parameters.map(({ typeArguments }) => typeArguments),
    resultArguments: returns?.typeArguments ?? [],
  };
}

export function countTypeParameters(classSignature = ''): number {
  if (!classSignature.startsWith('<')) return 0;
  return classSignature.slice(0, closingOf(classSignature, 0)).match(/[<;][^<>;:]+:/g)?.length ?? 0;
}

/** The supertypes in a class's signature. */
export function supertypesIn(classSignature = ''): GenericType[] {
  return typesIn(classSignature.slice(classSignature.startsWith('<') ? closingOf(classSignature, 0) + 1 : 0));
}

function typesIn(descriptors: string): GenericType[] {
  const types: GenericType[] = [];
  for (let rest = descriptors; rest !== ''; ) {
    const [opening = '', dimensions = '', kind = ''] = /^[-+]?(\[*)(.)/.exec(rest) ?? [];
    let [name, typeArguments, offset] = ['', [] as string[], opening.length];
    for (; (kind === 'L' || kind === 'T') && rest[offset] !== ';'; offset++) {
      if (rest[offset] === '<') {
        const end = closingOf(rest, offset);
        typeArguments = typesIn(rest.slice(offset + 1, end)).map((type) => type.name);
        offset = end;
      } else {
        // The arguments before a dot are the outer type's.
        [name, typeArguments] = [name + rest.charAt(offset), []];
      }
    }
    const element = kind === 'L' ? name.replaceAll('.', '$').replaceAll('/', '.') : (PRIMITIVES[kind] ?? ANY_TYPE);
    types.push({ name: element + '[]'.repeat(dimensions.length), typeArguments });
    rest = rest.slice(name === '' ? offset : offset + 1);
  }
  return types;
}

function closingOf(text: string, opening: number): number {
  for (let offset = opening, depth = 0; offset < text.length; offset++) {
    if (text[offset] === '<') depth++;
    if (text[offset] === '>' && --depth === 0) return offset;
  }
  throw new Error(`Unbalanced signature in a class file: ${text}`);
}
