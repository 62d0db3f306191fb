import type { SourceFile } from '../../project/source-file.ts';
import { simpleNameOf } from '../../syntax/names.ts';
import type { Expression, Method, TypeUse } from '../../syntax/outline.ts';

// Tables give a parameter list as simple type names joined by commas, with `?` for any type and `...` for varargs.

const KOTLIN_TYPES: Readonly<Record<string, string>> = {
  Any: 'Object',
  Int: 'int',
  Long: 'long',
  Boolean: 'boolean',
  MutableList: 'List',
  MutableMap: 'Map',
  MutableSet: 'Set',
  MutableCollection: 'Collection',
};

export function typesIn(parameterList: string): string[] {
  return parameterList === '' ? [] : parameterList.split(',');
}

export function takesCount(parameterList: string, count: number): boolean {
  const { length } = typesIn(parameterList);
  return parameterList.endsWith('...') ? count >= length - 1 : count === length;
}

export function declaresParameters(method: Method, parameterList: string): boolean {
  const expected = typesIn(parameterList.replace('...', '[]'));
  const fits = (type: TypeUse | undefined, index: number): boolean =>
    type !== undefined && (expected[index]?.startsWith('?') || expected[index] === writtenType(type));
  return (
    method.parameters.length === expected.length && method.parameters.every(({ type }, index) => fits(type, index))
  );
}

/** A type as a parameter list would give it. */
export function writtenType({ name, dimensions, path }: TypeUse): string {
  const simpleName = simpleNameOf(name);
  return ((path.endsWith('.kt') && KOTLIN_TYPES[simpleName]) || simpleName) + '[]'.repeat(dimensions);
}

/** The type of an argument as a parameter list would give it, where the project's sources tell. */
export function argumentType(source: SourceFile, argument: Expression): string | undefined {
  if (/^(true|false)$/.test(argument.text)) return 'boolean';
  if (/^\d[\d_\s*+lL-]*$/.test(argument.text)) return /l/i.test(argument.text) ? 'long' : 'int';
  if (/^System\.(currentTimeMillis|nanoTime)\(\)$/.test(argument.text)) return 'long';
  const type = source.typeOf(argument);
  return type && simpleNameOf(type.name) + '[]'.repeat(type.dimensions);
}
