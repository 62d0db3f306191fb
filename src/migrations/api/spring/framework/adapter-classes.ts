import type { Plan, Rule } from '../../../../engine/rule.ts';
import type { SourceFile } from '../../../../project/source-file.ts';
import { simpleNameOf } from '../../../../syntax/names.ts';
import type { TypeDeclaration, TypeUse } from '../../../../syntax/outline.ts';
import type { AdapterClasses } from '../../../../tables/schemas/adapter-classes.ts';
import { table } from '../../../../tables/table.ts';
import { type Edit, insert, replace } from '../../../../text/edit.ts';
import { spanOf } from '../../../../text/text-file.ts';
import { renameTypes } from '../../../shared/rename-type.ts';
import { TypeRenames } from '../../../shared/type-renames.ts';
import { GUIDES } from '../guides.ts';

const rows = table<AdapterClasses>('adapter-classes');

const OBJECT_METHODS = new Set(['clone', 'equals', 'getClass', 'hashCode', 'toString']);

export const adapterClasses: Rule = {
  id: 'api/adapter-classes',
  reason: 'The empty base classes are gone: the interfaces that they implemented now have default methods.',
  guide: GUIDES.framework6,
  apply(project, plan) {
    const sources = project.sourcesMentioning(...Object.keys(rows()).map(simpleNameOf));
    for (const source of sources) {
      for (const type of source.outline.types) implementInstead(plan, source, type);
    }
    // The classes keep the adapter's name until here, so that one rename settles their imports and every other use.
    plan.afterwards((current, later) => {
      const renames = new TypeRenames({ types: rows() });
      for (const source of sources) renameTypes(later, current.sourceOf(source), renames);
    });
  },
};

function implementInstead(plan: Plan, source: SourceFile, type: TypeDeclaration): void {
  const { superclass } = type;
  const adapter = Object.entries(rows()).find(([name]) => superclass && source.refersTo(superclass, name));
  if (superclass === undefined || adapter === undefined) return;
  const double = type.supertypes.find((supertype) => source.refersTo(supertype, adapter[1]));
  if (source.language === 'kotlin') {
    const invocation = superclass.node.parent ?? superclass;
    plan.edit(replace(spanOf(source, superclass.end, invocation.end), ''));
  } else if (type.kind !== 'anonymous') {
    plan.edit(...javaClauseEdits(source, type, superclass, double !== undefined));
  }

  const qualifier = (double ?? superclass).name;
  for (const call of source.outline.calls) {
    if (call.receiver?.text !== 'super' || OBJECT_METHODS.has(call.name) || source.enclosingType(call) !== type)
      continue;
    if (source.language === 'java') plan.edit(insert(source, call.start, `${qualifier}.`));
  }
}

function javaClauseEdits(source: SourceFile, type: TypeDeclaration, superclass: TypeUse, isDouble: boolean): Edit[] {
  const clauseStart = type.node.field('superclass')?.start ?? superclass.start;
  const [, firstInterface] = type.supertypes;
  const interfaces = type.node.field('interfaces');
  if (isDouble && interfaces) return [replace(spanOf(source, clauseStart, interfaces.start), '')];
  const keyword = replace(spanOf(source, clauseStart, clauseStart + 'extends'.length), 'implements');
  if (firstInterface === undefined) return [keyword];
  return [keyword, replace(spanOf(source, superclass.end, firstInterface.start), ', ')];
}
