import type { Call, Creation, Expression } from '../../../../syntax/outline.ts';
import type { Binder } from '../../../../tables/schemas/native-calls.ts';
import { reportGap, resolved } from '../gaps.ts';
import type { Survey } from '../survey.ts';
import { nativeCalls } from '../tables.ts';
import { classesOf, isTypeToken } from '../trace/classes.ts';
import { elementsAround } from '../trace/definitions.ts';
import { expectedTypeOf } from '../trace/expected-type.ts';
import { libraryCalls, libraryReferences } from '../trace/library-calls.ts';
import { payloadsOf } from '../trace/payloads.ts';
import { type Traced, valueOf } from '../trace/value.ts';
import { classesWritten } from '../trace/written-types.ts';
import { bind } from '../types/binding.ts';
import { serialize } from '../types/serialization.ts';
import { namesIn } from '../types/type-shapes.ts';

const READS_OBJECT: [types: string[], method: string][] = [
  [['java.io.ObjectInputStream', 'java.io.ObjectInput'], 'readObject'],
  [['org.springframework.util.SerializationUtils', 'org.apache.commons.lang3.SerializationUtils'], 'deserialize'],
];
const OPTION = /(?:PostProcessor|CorrelationData|Headers|Duration|TimeUnit)$/;

/** The types that are handed to a mapper, a client, a template or a stream: the `binders` of the table. */
export function findBinders(survey: Survey): void {
  for (const binder of nativeCalls().binders) {
    for (const method of new Set([...(binder.byType ?? []), ...Object.keys(binder.byValue ?? {})])) {
      for (const call of libraryCalls(survey, binder.types, method)) {
        const types = binder.byType?.includes(method) ? typesGivenTo(survey, call) : [];
        const values = valuesGivenTo(survey, call, binder.byValue?.[method] ?? []).map(valueOf);
        hintUse(survey, binder, call, [...types, ...values.map((value) => payloadsOf(survey, value))]);
      }
      for (const reference of binder.byValue?.[method] ? libraryReferences(survey, binder.types, method) : []) {
        const elements = elementsAround(survey.project.sourceOf(reference), reference, valueOf(reference)) ?? [];
        hintUse(
          survey,
          binder,
          reference,
          elements.map((value) => payloadsOf(survey, value)),
        );
      }
    }
  }
}

/** A stream that another program wrote is known only by the class that its contents are cast to. */
export function findDeserialized(survey: Survey): void {
  for (const call of READS_OBJECT.flatMap(([types, method]) => libraryCalls(survey, types, method))) {
    const source = survey.project.sourceOf(call);
    const around = call.node.parent && source.outline.expressionOf(call.node.parent);
    const type = around?.kind === 'cast' ? source.resolveType(around.type) : expectedTypeOf(source, call);
    const names = type ? namesIn(type) : [];
    if (names.length === 0) reportGap(survey, call, call, 'class');
    for (const name of names) serialize(survey, name, { at: call, action: 'reads it with Java serialization' });
  }
}

function hintUse(survey: Survey, binder: Binder, code: Expression, searches: readonly Traced<string>[]): void {
  const classpath = survey.classpathAt(code);
  if (binder.requires && !classpath.dependency(...binder.requires)) return;
  const use = binder.jsonWith && classpath.mentions(...binder.jsonWith) ? 'properties' : binder.use;

  for (const { result, origin } of searches.flatMap((search) => resolved(survey, search, code, 'types'))) {
    const cause = { at: origin, action: `passes it to ${binder.library}` };
    if (use !== 'serialization') bind(survey, result, cause, use);
    else if (result !== 'java.lang.String') serialize(survey, result, cause);
  }
}

function typesGivenTo(survey: Survey, call: Call | Creation): Traced<string>[] {
  const tokens = call.arguments.filter((argument) => isTypeToken(survey, argument));
  if (tokens.length > 0) return tokens.map((token) => classesOf(survey, token));

  // A generic class, or a Kotlin function whose type parameter is reified.
  const source = survey.project.sourceOf(call);
  const written = call.kind === 'creation' ? call.type.typeArguments : call.typeArguments;
  const isInferred =
    written.length === 0 && (call.kind === 'creation' ? call.type.text.endsWith('<>') : source.language === 'kotlin');
  const types = isInferred
    ? [expectedTypeOf(source, call) ?? []].flat()
    : written.map((type) => source.resolveType(type));
  return [classesWritten(survey, types, valueOf(call))];
}

function valuesGivenTo(survey: Survey, call: Call | Creation, positions: number[] | 'payload'): Expression[] {
  const source = survey.project.sourceOf(call);
  const isValue = (argument: Expression): boolean =>
    argument.kind !== 'lambda' && argument.kind !== 'reference' && !isTypeToken(survey, argument);
  if (positions !== 'payload')
    return call.arguments.filter((argument, at) => positions.includes(at) && isValue(argument));
  return call.arguments
    .filter((argument) => isValue(argument) && !OPTION.test(source.typeOf(argument)?.name ?? ''))
    .slice(-1);
}
