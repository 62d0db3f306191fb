/** What a type variable reads as: it takes any argument, and an override may put any type in its place. */
export const ANY_TYPE = '?';

export interface Signature {
  /** Erased binary names, with `[]` for each dimension. */
  readonly parameters: readonly string[];
  readonly returns: string;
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
  const [, parameters = '', returns = ''] = /\((.*)\)([^^]*)/.exec(withoutTypeArguments(signature)) ?? [];
  return { parameters: typesIn(parameters), returns: typesIn(returns)[0] ?? 'void' };
}

function withoutTypeArguments(signature: string): string {
  const stripped = signature.replace(/<[^<>]*>/g, '');
  return stripped === signature ? signature : withoutTypeArguments(stripped);
}

function typesIn(descriptors: string): string[] {
  return [...descriptors.matchAll(/(\[*)(?:L([^;]+);|T[^;]+;|(\w))/g)].map(([, dimensions = '', name, primitive]) => {
    const element = name?.replaceAll('.', '$').replaceAll('/', '.') ?? PRIMITIVES[primitive ?? ''] ?? ANY_TYPE;
    return element + '[]'.repeat(dimensions.length);
  });
}
