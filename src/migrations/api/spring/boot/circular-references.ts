import type { Rule } from '../../../../engine/rule.ts';
import { isOlder } from '../../../../text/version.ts';
import { applicationsUsing, ensureProperty } from '../../../shared/ensure-property.ts';
import { oldBootOf } from '../../../shared/old-boot.ts';
import { bootReleaseNotes } from '../guides.ts';
import { type Bean, beanGraph } from './bean-graph.ts';
import { cycleSuspects } from './cycle-suspects.ts';

export const circularReferences: Rule = {
  id: 'api/circular-references',
  reason: 'Since Spring Boot 2.6, beans that need each other stop the start unless that is allowed.',
  guide: bootReleaseNotes('2.6'),
  apply(project, plan) {
    const older = project.modules.filter(
      (module) => !module.isAggregator && isOlder(oldBootOf(project, module), '2.6'),
    );
    for (const module of new Set(older.flatMap((it) => applicationsUsing(project, it)))) {
      const sources = project.reachableFrom(module).flatMap((reached) => project.sourcesOf(reached));
      const cycle = findCycle(beanGraph(project, cycleSuspects(sources)));
      if (cycle === undefined) continue;
      const names = [...cycle, ...cycle.slice(0, 1)].map(({ name }) => `\`${name}\``).join(' → ');
      for (const owner of new Set([module, ...cycle.flatMap(({ path }) => project.modulesOf(path))])) {
        ensureProperty(plan, owner, {
          key: 'spring.main.allow-circular-references',
          value: 'true',
          comment: 'Some beans need each other, which Spring Boot allowed by default before 2.6',
          keep: {
            message: `Beans may still need each other, as these do: ${names}.`,
            adopt: 'Break each cycle, for example with `@Lazy` on one injection point, and remove the property.',
          },
        });
      }
    }
  },
};

function findCycle(graph: ReadonlyMap<Bean, readonly Bean[]>): Bean[] | undefined {
  const cleared = new Set<Bean>();
  const search = (bean: Bean, path: readonly Bean[]): Bean[] | undefined => {
    if (path.includes(bean)) return path.slice(path.indexOf(bean));
    if (cleared.has(bean)) return undefined;
    for (const needed of graph.get(bean) ?? []) {
      const cycle = search(needed, [...path, bean]);
      if (cycle !== undefined) return cycle;
    }
    cleared.add(bean);
    return undefined;
  };
  for (const bean of graph.keys()) {
    const cycle = search(bean, []);
    if (cycle !== undefined) return cycle;
  }
  return undefined;
}
