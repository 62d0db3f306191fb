import type { Plan } from '../../../engine/rule.ts';
import type { Module } from '../../../project/module.ts';
import type { Project } from '../../../project/project.ts';
import { Writer } from '../code/writer.ts';
import { addSlashForms } from './slash-forms.ts';
import { applicationSources } from './web-stack.ts';

const PATTERN_CALLS = ['addPathPatterns', 'excludePathPatterns'];

/**
 * With path patterns, an interceptor for `/admin` also ran for `/admin/`. It no longer does, whatever the handler
 * mappings accept, so the slash would be a way round an interceptor that guards a path.
 */
export function keepInterceptorsInTheWay(project: Project, plan: Plan, module: Module): void {
  for (const source of applicationSources(project, module, 'InterceptorRegist')) {
    const writer = new Writer(source, plan);
    const calls = source.outline.calls.filter(({ name }) => PATTERN_CALLS.includes(name));
    plan.edit(...calls.flatMap((call) => addSlashForms(project, writer, call.arguments)));
  }
}
