import type { Plan, Rule } from '../../../engine/rule.ts';
import type { Project } from '../../../project/project.ts';
import type { SourceFile } from '../../../project/source-file.ts';
import type { Call, Creation, Expression } from '../../../syntax/outline.ts';
import { contains, type Span } from '../../../text/text-file.ts';
import {
  type Attribute,
  annotationOf,
  lineageOf,
  type PersistentClass,
  persistentClassesOf,
  typeNameOf,
} from './entities.ts';
import { jpa, migrationGuide } from './hibernate.ts';

const SAVES = new Set(['save', 'saveAll', 'saveAndFlush', 'saveAllAndFlush', 'merge']);
// An id that comes from a request or a look-up usually has a row; one that the code makes up has none.
const MADE_UP = /^(?:-?[1-9][\d_]*[lL]?|\(long\) *\d+|(?:java\.util\.)?UUID\.randomUUID\(\)(?:\.toString\(\))?)$/;
const MOCKING = /@Mock|\bmockk?[(<]/;

interface GeneratedEntity {
  readonly entity: PersistentClass;
  readonly id: Attribute;
}

export const assignedIds: Rule = {
  id: 'api/assigned-ids',
  reason:
    'Since Hibernate 6.6, saving an entity whose generated id is set but has no row throws, where it used to insert.',
  guide: `${migrationGuide('6.6')}#merge-versioned-deleted`,
  apply(project, plan) {
    const generated = new Map(generatedEntitiesOf(project).map((it) => [it.entity.type.qualifiedName, it]));
    if (generated.size === 0) return;
    for (const id of new Set([...generated.values()].map((it) => it.id))) {
      const { initializer } = id.field;
      const isBoxedZero = /^0[lL]?$/.test(initializer?.text ?? '') && isNullable(id);
      if (initializer !== undefined && (MADE_UP.test(initializer.text) || isBoxedZero)) report(plan, initializer, id);
    }
    for (const source of project.sourcesMentioning('.save', '.merge(').filter(({ text }) => !MOCKING.test(text))) {
      if (!/[(=,]\s*(?:-?[1-9]|\(long\)|[\w.]*UUID\.random)/.test(source.text)) continue;
      const saves = source.outline.calls.filter(({ name }) => SAVES.has(name));
      const assignment = assignmentsIn(source, generated).find(({ holder }) => isSaved(source, holder, saves));
      if (assignment !== undefined) report(plan, assignment.value, assignment.id);
    }
  },
};

function generatedEntitiesOf(project: Project): GeneratedEntity[] {
  return persistentClassesOf(project).flatMap((entity) => {
    const attributes = entity.entityName === undefined ? [] : lineageOf(project, entity).flatMap((it) => it.attributes);
    const id = attributes.find((it) => annotationOf(it, jpa('Id')) && annotationOf(it, jpa('GeneratedValue')));
    return id === undefined ? [] : [{ entity, id }];
  });
}

function isNullable(id: Attribute): boolean {
  return id.source.language === 'kotlin' ? /\?\s*=/.test(id.field.text) : /^[A-Z]/.test(typeNameOf(id));
}

/** Made-up ids given through a setter, a builder or a constructor, each with the expression that holds the entity. */
function assignmentsIn(
  source: SourceFile,
  generated: ReadonlyMap<string, GeneratedEntity>,
): { holder: Expression; value: Expression; id: Attribute }[] {
  const isMadeUp = ({ text }: Expression): boolean => MADE_UP.test(text);
  const bySetter = source.outline.calls.flatMap((call) => {
    const [value] = call.arguments;
    if (call.receiver === undefined || value === undefined || !/id$/i.test(call.name) || !isMadeUp(value)) return [];
    const { id } = generated.get(source.typeOf(builtBy(call) ?? call.receiver)?.name ?? '') ?? {};
    const setsId = id !== undefined && call.name.replace(/^(?:set|with)/, '').toLowerCase() === id.name.toLowerCase();
    return setsId ? [{ holder: builtBy(call) ? call : call.receiver, value, id }] : [];
  });
  const byConstructor = source.outline.creations.flatMap((creation) => {
    const found = creation.arguments.some(isMadeUp) ? generated.get(source.resolveType(creation.type).name) : undefined;
    const value = found && creation.arguments[parameterNamesOf(found.entity, creation).indexOf(found.id.name)];
    return found && value && isMadeUp(value) ? [{ holder: creation, value, id: found.id }] : [];
  });
  return [...bySetter, ...byConstructor];
}

/** The `T` of a chain that starts with `T.builder()`. */
function builtBy({ name, receiver }: Call): Expression | undefined {
  if (name === 'builder') return receiver;
  return receiver?.kind === 'call' ? builtBy(receiver) : undefined;
}

// With no such constructor in the source, it is Lombok's or Kotlin's, which takes the fields in order.
function parameterNamesOf({ type, attributes }: PersistentClass, creation: Creation): string[] {
  const count = creation.arguments.length;
  const written = type.methods.find(({ kind, parameters }) => kind === 'constructor' && parameters.length === count);
  return (written?.parameters ?? (attributes.length === count ? attributes : [])).map(({ name }) => name);
}

function isSaved(source: SourceFile, holder: Expression, saves: readonly Call[]): boolean {
  const variable =
    source.variableOf(holder) ??
    source.outline.variables.find(({ initializer }) => initializer && contains(initializer, holder));
  const method = source.enclosingMethod(holder);
  const later = saves.filter((save) => save.end > holder.start && (method === undefined || contains(method, save)));
  return later.some(
    ({ argumentsSpan }) =>
      contains(argumentsSpan, holder) ||
      (variable !== undefined &&
        source.outline.names.some((name) => contains(argumentsSpan, name) && source.variableOf(name) === variable)),
  );
}

function report(plan: Plan, at: Span, id: Attribute): void {
  plan.report({
    severity: 'review',
    at,
    message: `This sets \`${id.field.owner?.name}.${id.name}\`, which is a generated id. Saving the entity now throws an optimistic locking exception unless that row exists.`,
    fix: 'Leave the id unset and use the entity that `save` returns, or remove `@GeneratedValue`.',
  });
}
