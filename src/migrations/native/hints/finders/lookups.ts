import { lineageOf } from '../../../../project/types/type-names.ts';
import type { Call, Creation, Expression, Method, TypeDeclaration } from '../../../../syntax/outline.ts';
import type { Lookup } from '../../../../tables/schemas/native-calls.ts';
import { binaryNameOf } from '../../registrar/binary-names.ts';
import type { Cause, Member } from '../../registrar/need.ts';
import { resolved } from '../gaps.ts';
import type { Survey } from '../survey.ts';
import { classesNamedBy, classesOf, isTypeToken, loadsClass } from '../trace/classes.ts';
import { libraryCalls } from '../trace/library-calls.ts';
import { payloadsOf } from '../trace/payloads.ts';
import { stringsOf, UNKNOWN } from '../trace/strings.ts';
import { valueOf } from '../trace/value.ts';
import { isAbstract } from '../types/properties.ts';
import { isTypeVariable } from '../types/type-shapes.ts';
import { nativeCalls } from './binders.ts';

const CLASS = 'java.lang.Class';

/** Classes loaded by name, and the `lookups` of the table: members that code finds by reflection. */
export function findLookups(survey: Survey): void {
  for (const call of ['forName', 'loadClass', 'resolveClassName'].flatMap((name) => survey.calls.named(name))) {
    const name = call.arguments[0];
    if (name === undefined || !loadsClass(survey, call)) continue;
    for (const { result, origin } of resolved(survey, classesNamedBy(survey, name), call, 'class')) {
      survey.reflect(result, [], { at: origin, action: 'loads it by name' });
    }
  }
  for (const lookup of nativeCalls().lookups) {
    for (const call of lookup.methods.flatMap((method) => callsOf(survey, lookup, method)))
      hintLookup(survey, lookup, call);
  }
}

function callsOf(survey: Survey, { types }: Lookup, method: string): (Call | Creation)[] {
  if (!types.includes(CLASS)) return libraryCalls(survey, types, method);
  return survey.calls
    .named(method, ['Class', '.class', '::class'])
    .filter(({ receiver }) => receiver !== undefined && isTypeToken(survey, receiver));
}

function hintLookup(survey: Survey, lookup: Lookup, call: Call | Creation): void {
  const isOnClass = lookup.types.includes(CLASS) && call.kind === 'call';
  const [subject, name] = isOnClass ? [call.receiver, ...call.arguments] : call.arguments;
  if (subject === undefined || (!lookup.onInstance && !isTypeToken(survey, subject))) return;
  const classes = lookup.onInstance
    ? payloadsOf(survey, valueOf(subject), { isOutermostOnly: true })
    : classesOf(survey, subject);
  const names = lookup.byName && name ? memberNames(survey, name) : undefined;
  // Spring's and Apache's helpers search superclasses, and so does a loop around `getSuperclass`.
  const around = survey.project.sourceOf(call).enclosingMethod(call)?.text ?? '';
  const searchesUpwards = !isOnClass || /[sS]uperclass\b/.test(around);

  for (const { result, origin } of resolved(survey, classes, call, 'class')) {
    const cause = { at: origin, action: 'looks up its members' };
    const type = survey.ownType(result, origin);
    if (type === undefined) {
      survey.reflect(result, lookup.access, cause);
      continue;
    }
    const isRuntimeClass = isAbstract(type) && subject.kind !== 'class';
    for (const candidate of [type, ...(isRuntimeClass ? survey.subtypesOf(type.qualifiedName) : [])]) {
      if (names !== undefined && hintMembers(survey, lookup, candidate, names, cause)) continue;
      const isInherited = searchesUpwards && !/PUBLIC|CONSTRUCTORS/.test(lookup.access.join());
      const holders = isInherited ? lineageOf(survey.project, candidate) : [candidate];
      for (const holder of holders) survey.reflect(holder.qualifiedName, lookup.access, cause);
    }
  }
}

function memberNames(survey: Survey, name: Expression): string[] | undefined {
  const texts = stringsOf(survey, name).map(({ result }) => result);
  return texts.length === 0 || texts.some((text) => text.includes(UNKNOWN)) ? undefined : texts;
}

// Only the members with these names. That fails where the source does not show one, as with Lombok's.
function hintMembers(survey: Survey, lookup: Lookup, type: TypeDeclaration, names: string[], cause: Cause): boolean {
  const isField = lookup.access.some((access) => access.endsWith('FIELDS'));
  const lineage = lineageOf(survey.project, type);
  const declared = lineage.flatMap((holder) =>
    (isField ? holder.fields : holder.methods).filter(({ name }) => names.includes(name)),
  );
  const members = declared.map((member) =>
    'parameters' in member ? signatureOf(survey, member) : { field: member.name },
  );
  if (members.includes(undefined) || !names.every((name) => declared.some((member) => member.name === name)))
    return false;
  for (const [index, { owner }] of declared.entries()) {
    const member = members[index];
    if (owner && member)
      survey.need({ kind: 'reflection', type: owner.binaryName, access: [], members: [member] }, cause);
  }
  return true;
}

// None where the compiled signature may differ from the written one.
function signatureOf({ project }: Survey, method: Method): Member | undefined {
  const source = project.sourceOf(method);
  const types = method.parameters.map(({ type }) => type && source.resolveType(type));
  const parameters = types.flatMap((type) =>
    type && !isTypeVariable(type) && !/^[A-Z]/.test(type.name)
      ? binaryNameOf(project, type.name) + '[]'.repeat(type.dimensions)
      : [],
  );
  const isExact = source.language === 'java' && parameters.length === types.length;
  return isExact ? { method: method.name, parameters, mode: 'INVOKE' } : undefined;
}
