import type { Rule } from '../../../../engine/rule.ts';
import { insert } from '../../../../text/edit.ts';
import { GUIDES } from '../guides.ts';

const JOB_PARAMETER = 'org.springframework.batch.core.JobParameter';

export const jobParameters: Rule = {
  id: 'api/batch-job-parameters',
  reason: '`JobParameter` is generic now, and a map of the raw type no longer fits `JobParameters`.',
  guide: GUIDES.batch5,
  apply(project, plan) {
    for (const source of project.sourcesMentioning('JobParameter>')) {
      const raw = source.outline.typeUses
        .flatMap(({ typeArguments }) => typeArguments)
        .filter((type) => type.typeArguments.length === 0 && source.refersTo(type, JOB_PARAMETER));
      plan.edit(...raw.map(({ end }) => insert(source, end, source.language === 'java' ? '<?>' : '<*>')));
    }
  },
};
