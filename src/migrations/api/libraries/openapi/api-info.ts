import type { Plan } from '../../../../engine/rule.ts';
import type { SourceFile } from '../../../../project/source-file.ts';
import type { Creation, Expression } from '../../../../syntax/outline.ts';
import { type Edit, remove, replace } from '../../../../text/edit.ts';
import { contains } from '../../../../text/text-file.ts';
import { chainFrom } from '../../../shared/value-uses.ts';
import { linkSpan } from './chains.ts';
import { construct } from './spelling.ts';

export const MODELS = 'io.swagger.v3.oas.models';
const SERVICE = 'springfox.documentation.service';
const [API_INFO, CONTACT, BUILDER] = [
  `${SERVICE}.ApiInfo`,
  `${SERVICE}.Contact`,
  'springfox.documentation.builders.ApiInfoBuilder',
];
const [INFO, NEW_CONTACT] = [`${MODELS}.info.Info`, `${MODELS}.info.Contact`];

/** Contacts go first and in a step of their own, since they stand inside what `convertApiInfo` rewrites. */
export function convertContacts(source: SourceFile, plan: Plan): void {
  const creations = source.outline.creations.filter(({ type }) => source.refersTo(type, CONTACT));
  const edits = creations.map((creation) =>
    replace(creation, construct(source, NEW_CONTACT) + setters(['name', 'url', 'email'], creation.arguments)),
  );
  plan.edit(...edits, ...renamed(source, CONTACT, NEW_CONTACT, edits));
}

/** `ApiInfo` and its builder become `Info`, wherever the file has them, with the expressions that they were given. */
export function convertApiInfo(source: SourceFile, plan: Plan): void {
  const edits = source.outline.creations.flatMap((creation) => {
    if (source.refersTo(creation.type, BUILDER)) return builderEdits(source, creation);
    return source.refersTo(creation.type, API_INFO)
      ? [replace(creation, fromConstructor(source, creation.arguments))]
      : [];
  });
  plan.edit(...edits, ...renamed(source, API_INFO, INFO, edits));
}

function builderEdits(source: SourceFile, creation: Creation): Edit[] {
  const chain = chainFrom(source, creation);
  if (chain.at(-1)?.name !== 'build') return [];
  const argumentOf = (name: string): Expression | undefined => chain.find((call) => call.name === name)?.arguments[0];
  const firstOfLicense = chain.find(({ name }) => name.startsWith('license'));
  const edits = chain.flatMap((call) => {
    const [value] = call.arguments;
    if (call.name === 'termsOfServiceUrl') return replace(call.nameSpan, 'termsOfService');
    if (call.name === 'contact' && value !== undefined) return replace(value, contactOf(source, value));
    if (call === firstOfLicense)
      return replace(linkSpan(source, call), licenseOf(source, argumentOf('license'), argumentOf('licenseUrl')));
    return ['title', 'description', 'version'].includes(call.name) ? [] : remove(source, linkSpan(source, call, true));
  });
  return [replace(creation, construct(source, INFO)), ...edits];
}

function fromConstructor(source: SourceFile, values: readonly Expression[]): string {
  const [, , , , contact, license, licenseUrl] = values;
  const contactCall = contact === undefined || contact.text === 'null' ? '' : `.contact(${contactOf(source, contact)})`;
  return (
    construct(source, INFO) +
    setters(['title', 'description', 'version', 'termsOfService'], values) +
    contactCall +
    licenseOf(source, license, licenseUrl)
  );
}

function contactOf(source: SourceFile, value: Expression): string {
  return source.hasType(value, 'java.lang.String')
    ? `${construct(source, NEW_CONTACT)}.name(${value.text})`
    : value.text;
}

function licenseOf(source: SourceFile, ...values: (Expression | undefined)[]): string {
  const calls = setters(['name', 'url'], values);
  return calls === '' ? '' : `.license(${construct(source, `${MODELS}.info.License`)}${calls})`;
}

function setters(names: readonly string[], values: readonly (Expression | undefined)[]): string {
  return names
    .map((name, index) =>
      ['null', '""', undefined].includes(values[index]?.text) ? '' : `.${name}(${values[index]?.text})`,
    )
    .join('');
}

function renamed(source: SourceFile, from: string, to: string, edits: readonly Edit[]): Edit[] {
  // `ApiInfo.DEFAULT` and the like have no counterpart, and stay to be reported.
  const uses = source
    .usesOf(from)
    .filter((use) => source.text[use.end] !== '.' && !edits.some((edit) => contains(edit, use)));
  return uses.map((use) => replace(use, to));
}
