import type { Plan, Rule } from '../../../../engine/rule.ts';
import type { Project } from '../../../../project/project.ts';
import type { SourceFile } from '../../../../project/source-file.ts';
import { lineageOf } from '../../../../project/types/type-names.ts';
import type { Call, Expression, MethodReference, Variable } from '../../../../syntax/outline.ts';
import { insert, replace } from '../../../../text/edit.ts';
import { contains } from '../../../../text/text-file.ts';
import { expectedTypeOf } from '../../../shared/expected-type.ts';
import { librarySupertypesOf, receiverTypesOf } from '../../../shared/library-types.ts';
import { argumentType, declaresParameters, writtenType } from '../../../shared/parameter-lists.ts';
import { callTaking, usesOfVariable } from '../../../shared/value-uses.ts';
import { wrapInNew } from '../../edits/expressions.ts';
import { GUIDES } from '../guides.ts';

const CHUNK = 'org.springframework.batch.item.Chunk';
const WRITING_TYPE = /^org\.springframework\.batch\..*(Writer\w*|WriteListener|ListenerSupport)$/;
const WRITING_METHOD = /^(write|doWrite|beforeWrite|afterWrite|onWriteError)$/;
const LISTENER_ANNOTATIONS = ['BeforeWrite', 'AfterWrite', 'OnWriteError'].map(
  (name) => `org.springframework.batch.core.annotation.${name}`,
);
const CHUNK_MEMBERS = { java: /^(getItems|size|isEmpty|forEach|iterator)$/, kotlin: /^(items|forEach|map|filter)$/ };

export const chunks: Rule = {
  id: 'api/batch-chunks',
  reason: 'Item writers and their listeners are given a `Chunk` now, not a `List`.',
  guide: GUIDES.batch5,
  apply(project, plan) {
    if (project.sourcesImporting('org.springframework.batch').length === 0) return;
    for (const source of project.sourcesMentioning('write(', 'Write', 'writer(')) {
      const parameters = [...listParameters(project, source), ...lambdaParameters(project, source)];
      for (const parameter of parameters) takeChunk(project, plan, source, parameter);
      for (const reference of writerReferences(project, source)) {
        const call = `${reference.receiver?.text}.${reference.name}(chunk.getItems())`;
        plan.edit(replace(reference, `chunk -> ${call}`));
      }
      for (const call of source.outline.calls) {
        const items = isWriting(project, call) ? call.arguments.at(-1) : undefined;
        const variable = items && source.variableOf(items);
        if (items === undefined || (variable && parameters.includes(variable)) || !isList(source, items)) continue;
        plan.edit(...wrapInNew(plan, source, items, CHUNK));
      }
    }
  },
};

function listParameters(project: Project, source: SourceFile): Variable[] {
  return source.outline.methods.flatMap((method) => {
    const last = method.parameters.at(-1);
    if (last?.type === undefined || writtenType(last.type) !== 'List' || method.owner === undefined) return [];
    const isOverriding =
      WRITING_METHOD.test(method.name) &&
      !method.modifiers.includes('private') &&
      librarySupertypesOf(project, method.owner).some((type) => WRITING_TYPE.test(type));
    return isOverriding || source.annotationOn(method, ...LISTENER_ANNOTATIONS) ? [last] : [];
  });
}

function lambdaParameters(project: Project, source: SourceFile): Variable[] {
  const { root, variables } = source.outline;
  return root
    .descendants('lambda_expression', 'lambda_literal')
    .map((node) => source.outline.expressionOf(node))
    .filter((lambda) => lambda.kind === 'lambda' && lambda.parameters.length === 1 && isWriter(project, lambda))
    .flatMap((lambda) => variables.find((variable) => contains(lambda, variable)) ?? []);
}

/** Those to one of the project's own methods that takes a list. A chunk is only an `Iterable`. */
function writerReferences(project: Project, source: SourceFile): MethodReference[] {
  if (source.language !== 'java' || source.outline.variables.some(({ name }) => name === 'chunk')) return [];
  return source.outline.references.filter((reference) => {
    const owner = reference.receiver && project.findType(source.typeOf(reference.receiver)?.name ?? '', source);
    const methods = owner ? lineageOf(project, owner).flatMap((type) => type.methods) : [];
    const named = methods.filter(({ name }) => name === reference.name);
    const takesList = named.some(
      (method) => declaresParameters(method, 'List') || declaresParameters(method, 'Collection'),
    );
    return takesList && !named.some((method) => declaresParameters(method, 'Chunk')) && isWriter(project, reference);
  });
}

function isWriter(project: Project, value: Expression): boolean {
  const source = project.sourceOf(value);
  const taker = callTaking(source, value);
  const expected =
    taker?.kind === 'creation' && source.language === 'kotlin' ? taker.type : expectedTypeOf(project, value);
  const isInStep = taker?.kind === 'call' && taker.name === 'writer' && /\bchunk\b/.test(taker.receiver?.text ?? '');
  return isInStep || expected?.name === 'ItemWriter';
}

function takeChunk(project: Project, plan: Plan, source: SourceFile, parameter: Variable): void {
  if (parameter.type !== undefined) plan.edit(replace(parameter.type.nameSpan, plan.importType(source, CHUNK)));
  const getter = source.language === 'java' ? '.getItems()' : '.items';
  for (const use of usesOfVariable(source, parameter)) {
    if (!worksWithChunk(project, source, use)) plan.edit(insert(source, use.end, getter));
  }
}

function worksWithChunk(project: Project, source: SourceFile, use: Expression): boolean {
  const { calls, names } = source.outline;
  const member = [...calls, ...names].find(({ receiver }) => receiver === use);
  if (member !== undefined) return CHUNK_MEMBERS[source.language].test(member.name);
  const taker = callTaking(source, use);
  return taker?.kind === 'call'
    ? isWriting(project, taker)
    : /^(enhanced_)?for_statement$/.test(use.node.parent?.type ?? '');
}

function isWriting(project: Project, call: Call): boolean {
  if (!WRITING_METHOD.test(call.name)) return false;
  const isOwnHelper = project
    .sourceOf(call)
    .methodsCalledBy(call)
    .some(({ modifiers }) => modifiers.includes('private'));
  return !isOwnHelper && receiverTypesOf(project, call).some((type) => WRITING_TYPE.test(type));
}

function isList(source: SourceFile, items: Expression): boolean {
  const type = argumentType(source, items);
  if (type !== undefined) return type.endsWith('List');
  return (
    items.kind === 'call' &&
    /^(asList|of|\w*[lL]ist(Of)?|collect)$/.test(items.name) &&
    items.receiver?.text !== 'Chunk'
  );
}
