import type { Plan } from '../../../engine/rule.ts';
import type { Module } from '../../../project/module.ts';
import type { Project } from '../../../project/project.ts';
import { Writer } from '../code/writer.ts';
import { ignoredSlash } from '../model/matchers.ts';
import { addSlashForms } from './slash-forms.ts';
import { applicationSources } from './web-stack.ts';

const PATTERN_CALLS = ['addPathPatterns', 'excludePathPatterns'];

/**
 * With path patterns an interceptor for `/admin` also ran for `/admin/`, and with Ant patterns one with `**` in the middle did.
 * Neither does now, whatever the handler mappings accept, so the slash would be a way round an interceptor.
 */
export function keepInterceptorsInTheWay(
  project: Project,
  plan: Plan,
  module: Module,
  usedPathPatterns: boolean,
): void {
  for (const source of applicationSources(project, module, 'InterceptorRegist')) {
    const writer = new Writer(source, plan);
    for (const call of source.outline.calls.filter(({ name }) => PATTERN_CALLS.includes(name))) {
      const written = call.arguments.map((pattern) => source.constantOf(pattern) ?? '');
      const affected = call.arguments.filter((_, index) => {
        const value = written[index] ?? '';
        return usedPathPatterns || (ignoredSlash(value) && !written.includes(`${value}/`));
      });
      plan.edit(...addSlashForms(project, writer, affected));
    }
  }
}
