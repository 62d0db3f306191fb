import type { Project } from '../../../project/project.ts';
import type { SourceFile } from '../../../project/source-file.ts';
import { simpleNameOf } from '../../../syntax/names.ts';
import type { Call, Creation, Expression } from '../../../syntax/outline.ts';
import type { MethodChange } from '../../../tables/schemas/generated/api-changes.ts';
import { argumentType, takesCount, typesIn } from '../../shared/parameter-lists.ts';
import { wasOnLine } from './held-back.ts';

const FACTORY = /^(?:of\w*|create|valueOf|parse|now|forName|fromString|randomUUID|getInstance|compile)$/;
const ANYTHING = /^(?:\?|Object|Serializable|Comparable)/;
const NUMBER = /^(?:int|long|short|byte|char|float|double|Integer|Long|Short|Byte|Float|Double|Number)$/;

/** For the types whose supertypes are known without an index: the parameters that take them. */
const TAKERS: readonly (readonly [argument: RegExp, parameter: RegExp])[] = [
  [NUMBER, NUMBER],
  [/^[bB]oolean$/, /^[bB]oolean$/],
  [/^String$/, /^(?:String|CharSequence)$/],
  ...['Date', 'Duration', 'URI', 'URL', 'File', 'UUID', 'Charset'].map(
    (name) => [new RegExp(`^${name}$`), new RegExp(`^(?:${name}|TemporalAmount)$`)] as const,
  ),
  [/^Class$/, /^(?:Class|Type|AnnotatedElement)$/],
];

/** The removed overload that a call means, if no overload that is left could take its arguments instead. */
export function goneOverloadFor(
  project: Project,
  call: Call | Creation,
  type: string,
  change: MethodChange,
): string | undefined {
  const source = project.sourceOf(call);
  const { gone = [], left = [], added = {} } = change;
  const values = call.arguments;
  const fitting = (lists: readonly string[]): string[] =>
    lists.filter(
      (list) => takesCount(list, values.length) && !values.some((value, index) => rejects(source, list, index, value)),
    );
  const rivals = fitting(left);

  const isMeant = (list: string): boolean =>
    typesIn(list).every((parameter, index) => {
      const value = values[index];
      const tellsApart = !parameter.startsWith('?') && rivals.some((rival) => typesIn(rival)[index] !== parameter);
      return !tellsApart || (value !== undefined && isOfType(source, value, parameter.replace('...', '')));
    });
  const isTooNew = (rival: string): boolean => {
    const line = Object.hasOwn(added, rival) ? added[rival] : undefined;
    return line !== undefined && wasOnLine(project, source, type, line);
  };
  const candidates = fitting(gone);
  const [sole] = candidates.length === 1 && rivals.every(isTooNew) ? candidates : [];
  return candidates.find(isMeant) ?? (sole !== undefined && isAsBefore(project, call, sole, rivals) ? sole : undefined);
}

function rejects(source: SourceFile, list: string, index: number, value: Expression): boolean {
  const parameters = typesIn(list);
  const parameter = parameters[Math.min(index, parameters.length - 1)]?.replace('...', '') ?? '?';
  const type = typeOfArgument(source, value) ?? '';
  const [, takers] = TAKERS.find(([argument]) => argument.test(type)) ?? [];
  return takers !== undefined && !takers.test(parameter) && !ANYTHING.test(parameter);
}

function isOfType(source: SourceFile, value: Expression, parameter: string): boolean {
  const type = typeOfArgument(source, value);
  return (
    type === parameter ||
    (type === 'int' && parameter === 'long') ||
    (type === undefined && isConstantOf(value, parameter))
  );
}

function isConstantOf(value: Expression, type: string): boolean {
  return (
    value.kind === 'name' &&
    value.receiver?.text === type &&
    /^[A-Z][A-Z\d_]*$/.test(value.name) &&
    !value.name.endsWith('_VALUE')
  );
}

function typeOfArgument(source: SourceFile, value: Expression): string | undefined {
  if (isArithmetic(value)) return 'int';
  const maker = value.kind === 'call' && FACTORY.test(value.name) ? value.receiver : undefined;
  const made =
    maker && source.variableOf(maker) === undefined && maker.kind === 'name' ? source.typeOf(maker)?.name : undefined;
  return made?.startsWith('java.') && !made.endsWith('s') ? simpleNameOf(made) : argumentType(source, value);
}

function isArithmetic({ node }: Expression): boolean {
  return node.type === 'binary_expression' && /^[-*/%]$/.test(node.field('operator')?.text ?? '');
}

/**
 * Whether the arguments that tell the overloads apart are surely what they were before migration. A library's own
 * types and results are not: they may have changed along with the method.
 */
function isAsBefore(project: Project, call: Call | Creation, gone: string, rivals: readonly string[]): boolean {
  const source = project.sourceOf(call);
  const before = project.original.source(source.path)?.text ?? '';
  return call.arguments.every((value, index) => {
    if (rivals.every((rival) => typesIn(rival)[index] === typesIn(gone)[index])) return true;
    const type = source.typeOf(value)?.name ?? '';
    const isWanted = rivals.some((rival) => typesIn(rival)[index] === simpleNameOf(type));
    return before.includes(value.text) && type.startsWith('java.') && !isWanted;
  });
}
