import type { Rule } from '../../../engine/rule.ts';
import { matchesCoordinate } from '../../../project/coordinates.ts';
import type { Dependency } from '../../../project/module.ts';
import { isManaged } from '../../../tables/managed.ts';
import { nameOf } from '../coordinates.ts';
import { declarationsIn } from '../declarations.ts';
import { MIGRATION_GUIDE } from '../guides.ts';
import { libraries } from './table.ts';

const STARTER = /(?:spring-?)?boot-?2?-starter|spring-boot2?$|spring-cloud-starter/;
// These are replaced, with the code that uses them, in a later stage.
const LATER = ['io.springfox:*', 'org.springdoc:*', 'com.github.xiaoymin:*', 'com.spring4all:swagger-*'];

export const unknownStarters: Rule = {
  id: 'build/unknown-starters',
  reason:
    'Boot 3 ignores auto-configuration that is listed only in `spring.factories`, so an old starter does nothing, silently.',
  guide: `${MIGRATION_GUIDE}#auto-configuration-files`,
  apply(project, plan) {
    const own = new Set(project.allModules.map(({ name }) => name));
    for (const { dependency } of declarationsIn(project)) {
      if (dependency.isConstraint || !STARTER.test(dependency.artifact)) continue;
      if (own.has(dependency.artifact) || isKnown(dependency)) continue;
      plan.report({
        severity: 'review',
        at: dependency,
        message: `\`${nameOf(dependency)}\` is a starter that Bootlift does not know, and its version was left. If it was built for Boot 2, it may not work with Boot 3.`,
        fix: 'Use a release of it that supports Spring Boot 3.5.',
      });
    }
  },
};

function isKnown(dependency: Dependency): boolean {
  const moves = libraries().flatMap((library) => library.moves ?? []);
  const patterns = moves.flatMap(({ match, to }) => (to?.includes('*') === false ? [...match, to] : match));
  return (
    (dependency.group.startsWith('org.springframework.') && isManaged(dependency)) ||
    matchesCoordinate(dependency, ...patterns, ...LATER)
  );
}
