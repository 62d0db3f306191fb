import type { Plan, Rule } from '../../../engine/rule.ts';
import type { Project } from '../../../project/project.ts';
import type { SourceFile } from '../../../project/source-file.ts';
import type { Call } from '../../../syntax/outline.ts';
import type { MethodChange } from '../../../tables/schemas/generated/api-changes.ts';
import { type Edit, insert, replace } from '../../../text/edit.ts';
import { spanOf } from '../../../text/text-file.ts';
import { methodChangesOf } from '../../shared/api-changes.ts';
import { expectedTypeOf } from '../../shared/expected-type.ts';
import { receiverTypesOf } from '../../shared/library-types.ts';
import { writtenType } from '../../shared/parameter-lists.ts';
import { reachOf } from '../../shared/types-in-reach.ts';
import { callOn, callTaking, usesOfInferred, usesOfVariable } from '../../shared/value-uses.ts';
import { wrap, wrapInNew } from '../edits/expressions.ts';
import { GUIDES } from './guides.ts';

const ADAPTER = 'org.springframework.util.concurrent.CompletableToListenableFutureAdapter';
const TELLTALES = ['ount(', 'ListenableFuture', 'addCallback', '.completable(', 'LiquibaseProperties', 'Time().'];

type Conversion = (project: Project, plan: Plan, source: SourceFile, call: Call) => Edit[];

/** By old and new return type. */
const CONVERSIONS: Readonly<Record<string, Conversion | undefined>> = {
  'int long': narrowed,
  'Integer Long': narrowed,
  'String List': joined,
  'Date LocalDateTime': asDate,
  'ListenableFuture CompletableFuture': listenable,
  'SettableListenableFuture CompletableFuture': listenable,
};

export const changedResults: Rule = {
  id: 'api/changed-results',
  reason: 'These methods return another type, such as `long` for a count or `CompletableFuture` for a sent message.',
  guide: GUIDES.batch5,
  apply(project, plan) {
    for (const source of project.sourcesMentioning(...TELLTALES)) {
      const names = convertibleNamesIn(project, source);
      if (names.size === 0) continue;
      for (const call of source.outline.calls.filter(
        (it) => names.has(it.name) && source.methodsCalledBy(it).length === 0,
      )) {
        const [convert] = receiverTypesOf(project, call).flatMap(
          (type) => conversionOf(methodChangesOf(type).get(call.name)) ?? [],
        );
        plan.edit(...(convert?.(project, plan, source, call) ?? []));
      }
    }
  },
};

function conversionOf(change: MethodChange | undefined): Conversion | undefined {
  return change?.result && CONVERSIONS[`${change.result.from} ${change.result.to}`];
}

function convertibleNamesIn(project: Project, source: SourceFile): Set<string> {
  const { words, types } = reachOf(project, source.file);
  const changes = [...types].flatMap((type) => [...methodChangesOf(type)]);
  return new Set(changes.filter(([name, change]) => words.has(name) && conversionOf(change)).map(([name]) => name));
}

// Only before a call, which failed on null before as well. A stored or passed date is left to be reported.
function asDate(_project: Project, plan: Plan, source: SourceFile, time: Call): Edit[] {
  const isOfDate = /^(getTime|toInstant)$/.test(callOn(source, time)?.name ?? '');
  return isOfDate ? wrap(time, `${plan.importType(source, 'java.sql.Timestamp')}.valueOf(`, ')') : [];
}

function narrowed(project: Project, _plan: Plan, source: SourceFile, count: Call): Edit[] {
  const expected = expectedTypeOf(project, count);
  if (expected === undefined || !/^(int|Integer)$/.test(writtenType(expected))) return [];
  return source.language === 'java' ? wrap(count, 'Math.toIntExact(', ')') : [insert(source, count.end, '.toInt()')];
}

function joined(project: Project, plan: Plan, source: SourceFile, list: Call): Edit[] {
  const taker = callTaking(source, list);
  const isForLiquibase = taker?.kind === 'call' && taker.name === 'setContexts' && list.name === 'getContexts';
  if (!isForLiquibase && expectedTypeOf(project, list)?.name !== 'String') return [];
  return wrap(
    list,
    `${plan.importType(source, 'org.springframework.util.StringUtils')}.collectionToCommaDelimitedString(`,
    ')',
  );
}

/** A future that is only waited for changes its type. One with callbacks goes through Spring's own adapter. */
function listenable(project: Project, plan: Plan, source: SourceFile, future: Call): Edit[] {
  const next = callOn(source, future);
  if (next?.name === 'completable') return [replace(spanOf(source, future.end, next.end), '')];
  const expected = expectedTypeOf(project, future);
  const isDeclared = expected !== undefined && writtenType(expected) === 'ListenableFuture';
  const hasCallback = [future, ...usesOfInferred(source, future)].some(
    (use) => callOn(source, use)?.name === 'addCallback',
  );
  if (!isDeclared && !hasCallback) return [];

  const local = source.outline.variables.find(({ initializer, kind }) => initializer === future && kind === 'local');
  const isOnlyAwaited =
    local && usesOfVariable(source, local).every((use) => /^(get|is\w+|cancel)$/.test(callOn(source, use)?.name ?? ''));
  if (isOnlyAwaited && expected)
    return [replace(expected.nameSpan, plan.importType(source, 'java.util.concurrent.CompletableFuture'))];
  return wrapInNew(plan, source, future, ADAPTER);
}
