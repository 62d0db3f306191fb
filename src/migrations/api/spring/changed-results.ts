import type { Plan, Rule } from '../../../engine/rule.ts';
import type { Project } from '../../../project/project.ts';
import type { SourceFile } from '../../../project/source-file.ts';
import type { Call } from '../../../syntax/outline.ts';
import { type Edit, insert, replace } from '../../../text/edit.ts';
import { spanOf } from '../../../text/text-file.ts';
import { methodChangesOf } from '../../shared/api-changes.ts';
import { expectedTypeOf } from '../../shared/expected-type.ts';
import { receiverTypesOf } from '../../shared/library-types.ts';
import { writtenType } from '../../shared/parameter-lists.ts';
import { reachOf } from '../../shared/types-in-reach.ts';
import { wrap } from './declaration-edits.ts';
import { GUIDES } from './guides.ts';
import { callOn, usesOfVariable } from './value-uses.ts';

const COUNTING = /^(count|selectCount|get\w*Count)$/;
const SENDING = /^(send|sendDefault|(convertS|s)endAndReceive\w*|getFuture)$/;
const LISTENING = /^(addCallback|completable)$/;
const ADAPTER = 'org.springframework.util.concurrent.CompletableToListenableFutureAdapter';

export const changedResults: Rule = {
  id: 'api/changed-results',
  reason: 'Counts that were `int` are now `long`, and Kafka and AMQP templates return `CompletableFuture`.',
  guide: GUIDES.batch5,
  apply(project, plan) {
    for (const source of project.sourcesMentioning('ount(', 'ListenableFuture', 'addCallback', '.completable(')) {
      if (!mayBeAffected(project, source)) continue;
      for (const call of source.outline.calls.filter(({ name }) => COUNTING.test(name) || SENDING.test(name))) {
        const [to] = receiverTypesOf(project, call).flatMap(
          (type) => methodChangesOf(type).get(call.name)?.result?.to ?? [],
        );
        if (source.methodsCalledBy(call).length > 0) continue;
        if (to === 'long' || to === 'Long') plan.edit(...narrowed(project, source, call));
        if (to === 'CompletableFuture') plan.edit(...listenable(project, plan, source, call));
      }
    }
  },
};

function mayBeAffected(project: Project, source: SourceFile): boolean {
  const { words, types } = reachOf(project, source.file);
  return [...types].some((type) => [...methodChangesOf(type)].some(([name, { result }]) => result && words.has(name)));
}

function narrowed(project: Project, source: SourceFile, count: Call): Edit[] {
  const expected = expectedTypeOf(project, count);
  if (expected === undefined || !/^(int|Integer)$/.test(writtenType(expected))) return [];
  return source.language === 'java' ? wrap(count, 'Math.toIntExact(', ')') : [insert(source, count.end, '.toInt()')];
}

/** A future that is only waited for changes its type. One with callbacks goes through Spring's own adapter. */
function listenable(project: Project, plan: Plan, source: SourceFile, future: Call): Edit[] {
  const next = callOn(source, future);
  if (next?.name === 'completable') return [replace(spanOf(source, future.end, next.end), '')];
  const expected = expectedTypeOf(project, future);
  const isDeclared = expected !== undefined && writtenType(expected) === 'ListenableFuture';
  if (!isDeclared && !LISTENING.test(next?.name ?? '')) return [];

  const local = source.outline.variables.find(({ initializer, kind }) => initializer === future && kind === 'local');
  const isOnlyAwaited =
    local && usesOfVariable(source, local).every((use) => /^(get|is\w+|cancel)$/.test(callOn(source, use)?.name ?? ''));
  if (isOnlyAwaited && expected)
    return [replace(expected.nameSpan, plan.importType(source, 'java.util.concurrent.CompletableFuture'))];
  const adapter = plan.importType(source, ADAPTER);
  return wrap(future, source.language === 'java' ? `new ${adapter}<>(` : `${adapter}(`, ')');
}
