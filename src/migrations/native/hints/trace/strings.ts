import type { Configuration } from '../../../../project/config/configuration.ts';
import type { SourceFile } from '../../../../project/source-file.ts';
import type { Annotation, Call, Expression, Variable } from '../../../../syntax/outline.ts';
import type { Survey } from '../survey.ts';
import { stepBack, variableRead } from './step-back.ts';
import { alongside, type Traced, trace, type Value, valueOf } from './value.ts';

/** Stands for a part of a string that the sources do not tell. */
export const UNKNOWN = '\uFFFD';

const VALUE = 'org.springframework.beans.factory.annotation.Value';
const PROPERTIES = 'org.springframework.boot.context.properties.ConfigurationProperties';
const PLACEHOLDER = /\$\{([^{}:]+)(?::([^{}]*))?\}/;
const MOST_VARIANTS = 64;
const MOST_NESTING = 4;

/** Every text that an expression can give, through constants, callers and the configuration of any profile. */
export function stringsOf(survey: Survey, expression: Expression): Traced<string>['found'] {
  return textsOf(survey, valueOf(expression), 0);
}

/** The text with its `${key:default}` placeholders filled, once for each value that a profile gives them. */
export function withPlaceholdersFilled(configuration: Configuration, text: string, depth = 0): string[] {
  const match = PLACEHOLDER.exec(text);
  if (match === null) return [text];
  const [placeholder, key = '', fallback] = match;
  const values = configuration.find(key).map(({ value }) => value);
  if (fallback !== undefined && configuration.base(key) === undefined) values.push(fallback);
  const choices = values.length === 0 || depth > MOST_NESTING ? [UNKNOWN] : [...new Set(values)];
  return choices
    .slice(0, MOST_VARIANTS >> depth || 1)
    .flatMap((value) =>
      withPlaceholdersFilled(
        configuration,
        text.replace(placeholder, () => value),
        depth + 1,
      ),
    )
    .slice(0, MOST_VARIANTS);
}

/** The concatenation that a literal is part of, or the literal itself. */
export function wholeTextAround(source: SourceFile, part: Expression): Expression {
  const whole = part.node.parent && source.outline.expressionOf(part.node.parent);
  return whole?.kind === 'concatenation' ? wholeTextAround(source, whole) : part;
}

function textsOf(survey: Survey, start: Value, nesting: number): Traced<string>['found'] {
  const joined: Traced<string>['found'] = [];
  const { found, unresolved } = trace<string>(start, (value, note) => {
    const known = knownTexts(survey, value);
    const pieces = known === undefined ? piecesOf(survey, value) : undefined;
    if (known === undefined && pieces === undefined) return stepBack(survey, value);
    if (pieces !== undefined && nesting === MOST_NESTING) return undefined;
    known?.forEach(note);
    if (pieces !== undefined) joined.push(...join(survey, value, pieces, nesting + 1));
    return [];
  });
  return [...found, ...joined, ...unresolved.map(({ origin }) => ({ result: UNKNOWN, origin }))];
}

function knownTexts(survey: Survey, value: Value): string[] | undefined {
  const { expression } = value;
  const variable = variableRead(survey, value);
  const injected = variable ? injectedInto(survey, variable) : propertyRead(survey, expression);
  if (injected?.includes('#{')) return [UNKNOWN];
  if (injected !== undefined) return withPlaceholdersFilled(survey.classpathAt(expression).configuration(), injected);
  const constant = survey.project.sourceOf(expression).constantOf(expression);
  return constant === undefined ? undefined : [constant];
}

// As the text of a `@Value`.
function injectedInto({ project }: Survey, variable: Variable): string | undefined {
  const source = project.sourceOf(variable);
  const attribute = (annotation: Annotation | undefined): string | undefined => {
    const text = annotation?.attributes.get('value') ?? annotation?.attributes.get('prefix');
    return text && source.constantOf(text);
  };
  const isBound = variable.kind === 'field' && variable.owner && !variable.modifiers.includes('static');
  const prefix = isBound && variable.owner && attribute(source.annotationOn(variable.owner, PROPERTIES));
  if (!prefix) return attribute(source.annotationOn(variable, VALUE));
  const fallback = variable.initializer && source.constantOf(variable.initializer);
  return `\${${prefix}.${variable.name}${fallback === undefined ? '' : `:${fallback}`}}`;
}

function propertyRead({ project }: Survey, expression: Expression): string | undefined {
  if (expression.kind !== 'call' || !/^get(?:Required)?Property$/.test(expression.name)) return undefined;
  const source = project.sourceOf(expression);
  if (!expression.receiver || !source.hasType(expression.receiver, 'org.springframework.core.env.Environment'))
    return undefined;
  const parts = expression.arguments.map((argument) => source.constantOf(argument));
  return parts.includes(undefined) ? undefined : `\${${parts.join(':')}}`;
}

// The parts of a concatenation or a formatted string.
function piecesOf({ project }: Survey, { expression }: Value): (Expression | string)[] | undefined {
  if (expression.kind === 'concatenation') return [...expression.parts];
  if (expression.kind !== 'call') return undefined;
  const { receiver, name } = expression;
  const source = project.sourceOf(expression);
  if (receiver?.kind === 'class' && name === 'getName') {
    const type = source.resolveType(receiver.type).name;
    return [project.findType(type, source)?.binaryName ?? type];
  }
  if (name === 'trim' || name === 'trimIndent') return receiver && [receiver];
  const [format, ...values] = formatArguments(expression);
  const template = format && source.constantOf(format);
  return template
    ?.split(/%[sd]/)
    .flatMap((text, index) => (index === 0 ? [text] : [values[index - 1] ?? UNKNOWN, text]));
}

function formatArguments({ name, receiver, arguments: given }: Call): readonly Expression[] {
  if (receiver === undefined || (name !== 'format' && name !== 'formatted')) return [];
  return receiver.text === 'String' ? given : [receiver, ...given];
}

function join(survey: Survey, whole: Value, pieces: (Expression | string)[], nesting: number): Traced<string>['found'] {
  let texts = [{ result: '', origin: whole.origin }];
  for (const piece of pieces) {
    const endings =
      typeof piece === 'string'
        ? [{ result: piece, origin: whole.origin }]
        : alongside(whole, [piece]).flatMap((value) => textsOf(survey, value, nesting));
    const isTooOpen = endings.length === 0 || texts.length * endings.length > MOST_VARIANTS;
    texts = texts.flatMap((text) =>
      (isTooOpen ? [{ result: UNKNOWN, origin: whole.origin }] : endings).map(({ result, origin }) => ({
        result: text.result + result,
        origin: origin === whole.origin ? text.origin : origin,
      })),
    );
  }
  return texts;
}
