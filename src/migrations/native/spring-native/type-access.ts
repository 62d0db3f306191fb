import type { Project } from '../../../project/project.ts';
import type { Expression } from '../../../syntax/outline.ts';
import type { Access } from '../registrar/need.ts';

/** `RESOURCE` is the class file itself; `JNI` makes the other flags apply to native code. */
export type Flag = Access | 'RESOURCE' | 'JNI' | 'AUTO_DETECT';

/** The constants of `AccessBits` in the order of their bits. `TypeAccess` replaced it with the same names. */
const BITS: readonly [name: string, flags: Flag[]][] = [
  ['RESOURCE', ['RESOURCE']],
  ['CLASS', []],
  ['DECLARED_CONSTRUCTORS', ['INVOKE_DECLARED_CONSTRUCTORS']],
  ['DECLARED_METHODS', ['INVOKE_DECLARED_METHODS']],
  ['DECLARED_FIELDS', ['DECLARED_FIELDS']],
  ['PUBLIC_METHODS', ['INVOKE_PUBLIC_METHODS']],
  ['PUBLIC_CONSTRUCTORS', ['INVOKE_PUBLIC_CONSTRUCTORS']],
  ['JNI', ['JNI']],
  ['QUERY_DECLARED_CONSTRUCTORS', ['INTROSPECT_DECLARED_CONSTRUCTORS']],
  ['QUERY_DECLARED_METHODS', ['INTROSPECT_DECLARED_METHODS']],
  ['QUERY_PUBLIC_METHODS', ['INTROSPECT_PUBLIC_METHODS']],
  ['QUERY_PUBLIC_CONSTRUCTORS', ['INTROSPECT_PUBLIC_CONSTRUCTORS']],
];

const FULL_REFLECTION = flagsOfBits(0x7e);

const NAMED = new Map<string, Flag[]>([
  ...BITS,
  ...(['AUTO_DETECT', 'PUBLIC_FIELDS', 'PUBLIC_CLASSES', 'DECLARED_CLASSES'] as const).map((name): [string, Flag[]] => [
    name,
    [name],
  ]),
  ['NONE', []],
  ['ALL', ['RESOURCE', ...FULL_REFLECTION]],
  ['FULL_REFLECTION', FULL_REFLECTION],
  ['ANNOTATION', ['INVOKE_PUBLIC_METHODS']],
  ['INTERFACE', ['INVOKE_PUBLIC_METHODS']],
  ['LOAD_AND_CONSTRUCT', ['INVOKE_DECLARED_CONSTRUCTORS']],
  ['LOAD_AND_CONSTRUCT_AND_PUBLIC_METHODS', ['INVOKE_DECLARED_CONSTRUCTORS', 'INVOKE_PUBLIC_METHODS']],
]);

/** What an `access` value asks for: a constant, a number, or several joined by `|`. None if it cannot be read. */
export function flagsOf(project: Project, value: Expression, depth = 0): Flag[] | undefined {
  const source = project.sourceOf(value);
  if (value.kind === 'literal')
    return Number.isInteger(Number(value.text)) ? flagsOfBits(Number(value.text)) : undefined;
  if (value.kind === 'name') {
    const constant = source.variableOf(value)?.initializer;
    return constant ? (depth < 10 ? flagsOf(project, constant, depth + 1) : undefined) : NAMED.get(value.name);
  }
  const { node } = value;
  const isUnion =
    node.field('operator')?.type === '|' || (node.type === 'infix_expression' && node.parts[1]?.text === 'or');
  const operands = isUnion
    ? [node.parts[0], node.parts.at(-1)].flatMap((one) => (one ? source.outline.expressionOf(one) : []))
    : [];
  const parts = (value.kind === 'concatenation' ? value.parts : operands).map((part) => flagsOf(project, part, depth));
  return parts.length > 0 && parts.every((part) => part !== undefined) ? parts.flat() : undefined;
}

function flagsOfBits(bits: number): Flag[] {
  return BITS.flatMap(([, flags], position) => (bits & (1 << position) ? flags : []));
}
