import type { Rule } from '../../../engine/rule.ts';
import { replace } from '../../../text/edit.ts';
import { classLiteral } from '../edits/expressions.ts';
import { hibernate, migrationGuide } from './hibernate.ts';

/** By Hibernate 5's names. Types with a conversion of their own, such as `yes_no`, are left to be reported. */
const JAVA_TYPES: ReadonlyMap<string, string> = new Map([
  ['string', 'java.lang.String'],
  ['int', 'java.lang.Integer'],
  ['integer', 'java.lang.Integer'],
  ['long', 'java.lang.Long'],
  ['short', 'java.lang.Short'],
  ['double', 'java.lang.Double'],
  ['boolean', 'java.lang.Boolean'],
  ['big_decimal', 'java.math.BigDecimal'],
  ['pg-uuid', 'java.util.UUID'],
]);

export const filterParameters: Rule = {
  id: 'api/filter-parameters',
  reason: 'In Hibernate 6, the parameter of a filter is declared with a class instead of the name of a type.',
  guide: `${migrationGuide('6.0')}#type`,
  apply(project, plan) {
    // Kotlin's `Long::class` means the primitive.
    for (const source of project.sourcesMentioning('ParamDef').filter(({ language }) => language === 'java')) {
      for (const { attributes } of source.annotationsOf(hibernate('ParamDef'))) {
        const value = attributes.get('type');
        const name = (value && source.constantOf(value)) ?? '';
        const type = JAVA_TYPES.get(name) ?? (/^java\.(?:lang|math|time)\.[A-Z]\w+$/.test(name) ? name : undefined);
        if (value && type) plan.edit(replace(value, classLiteral(source, plan.importType(source, type))));
      }
    }
  },
};
