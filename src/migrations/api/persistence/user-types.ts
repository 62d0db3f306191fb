import type { Rule } from '../../../engine/rule.ts';
import type { SourceFile } from '../../../project/source-file.ts';
import { codeOf, wholeName } from '../../../syntax/lexical.ts';
import type { Method, TypeDeclaration } from '../../../syntax/outline.ts';
import { type Edit, insert, replace } from '../../../text/edit.ts';
import { spanOf } from '../../../text/text-file.ts';
import { migrationGuide } from './hibernate.ts';

const USER_TYPE = 'org.hibernate.usertype.UserType';
const ONE_SQL_TYPE = /^(?:new\s+int\s*\[\s*\]\s*)?\{\s*([\w.]+)\s*,?\s*\}$/;

export const userTypes: Rule = {
  id: 'api/hibernate-user-types',
  reason: 'In Hibernate 6, a `UserType` maps one column, and reads it by position.',
  guide: `${migrationGuide('6.0')}#read-jdbc`,
  apply(project, plan) {
    if (project.sourcesMentioning('nullSafeGet', 'sqlTypes').length === 0) return;
    for (const type of project.subtypesOf(USER_TYPE)) {
      const source = project.sourceOf(type);
      const [sqlTypes, reader] = [sqlTypesOf(type), readerOf(type)];
      const edits = [sqlTypes ? toOneSqlType(sqlTypes) : [], reader ? toPosition(source, reader) : []];
      if (source.language === 'java' && edits.every((it) => it !== undefined)) {
        plan.edit(...edits.flat(), ...withTypeArgument(source, type));
        continue;
      }
      if (sqlTypes === undefined && reader === undefined) continue;
      plan.report({
        severity: 'blocker',
        at: type.nameSpan,
        message: `\`${type.name}\` implements the \`UserType\` of Hibernate 5, in a way that cannot be converted safely.`,
        fix: 'Replace `sqlTypes()` with `getSqlType()`, and read by `position` in `nullSafeGet`. For several columns, implement `CompositeUserType`.',
      });
    }
  },
};

function sqlTypesOf({ methods }: TypeDeclaration): Method | undefined {
  return methods.find(({ name, parameters }) => name === 'sqlTypes' && parameters.length === 0);
}

function readerOf({ methods }: TypeDeclaration): Method | undefined {
  return methods.find(
    ({ name, parameters }) => name === 'nullSafeGet' && /String/.test(parameters[1]?.type?.text ?? ''),
  );
}

// `@Type` does not take a raw implementation. With `Object` as the argument, the other methods fit as they are.
function withTypeArgument(source: SourceFile, { supertypes, methods }: TypeDeclaration): Edit[] {
  const raw = supertypes.filter((type) => type.typeArguments.length === 0 && source.refersTo(type, USER_TYPE));
  const returned = methods.find(({ name }) => name === 'returnedClass')?.returnType;
  return [
    ...raw.map(({ end }) => insert(source, end, '<Object>')),
    ...(returned === undefined ? [] : [replace(returned, returned.name)]),
  ];
}

function toOneSqlType({ returned, returnType, nameSpan }: Method): Edit[] | undefined {
  const [result] = returned;
  const code = ONE_SQL_TYPE.exec(result?.text ?? '')?.[1];
  if (returned.length !== 1 || result === undefined || code === undefined || returnType === undefined) return undefined;
  return [replace(returnType, 'int'), replace(nameSpan, 'getSqlType'), replace(result, code)];
}

// Only where each use of the names is `resultSet.getX(names[0]…)`, which has a twin that takes a position.
function toPosition(source: SourceFile, { parameters, body }: Method): Edit[] | undefined {
  const [resultSet, names] = parameters;
  if (resultSet === undefined || names?.type === undefined || body === undefined) return undefined;
  const code = codeOf(source.file).slice(body.start, body.end);
  const reads = [
    ...code.matchAll(new RegExp(String.raw`(?<=\b${resultSet.name}\s*\.get\w+\(\s*)${names.name}\[0\]`, 'g')),
  ];
  if (reads.length !== code.match(wholeName(names.name))?.length || wholeName('position').test(code)) return undefined;
  return [
    replace(spanOf(source, names.type.start, names.end), 'int position'),
    ...reads.map(({ 0: read, index }) =>
      replace(spanOf(source, body.start + index, body.start + index + read.length), 'position'),
    ),
  ];
}
