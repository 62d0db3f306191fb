import type { Plan, Rule } from '../../../engine/rule.ts';
import { matchesCoordinate } from '../../../project/coordinates.ts';
import type { Module } from '../../../project/module.ts';
import type { Project } from '../../../project/project.ts';
import { isOlder } from '../../../text/version.ts';
import { Application } from '../../shared/application.ts';
import { ensureProperty } from '../../shared/ensure-property.ts';
import { TypeRenames } from '../../shared/type-renames.ts';
import { addCommunityDialects, COMMUNITY_PACKAGE } from './community-dialects.ts';
import { databasesFor } from './databases.ts';
import { persistentClassesOf } from './entities.ts';
import { H2, type H2Url, lastingFileOf, oldH2Of } from './h2/urls.ts';

// The last releases with each of the two older file formats.
const LAST_1_4 = '1.4.200';
const LAST_2_1 = '2.1.214';
const DIALECT = 'org.hibernate.dialect.H2Dialect';
const LEGACY_DIALECT = `${COMMUNITY_PACKAGE}.H2LegacyDialect`;

export const h2Files: Rule = {
  id: 'api/h2-files',
  reason: 'The H2 that comes with Boot 3.5 cannot open a database file that an older one wrote.',
  guide: 'https://www.h2database.com/html/migration-to-v2.html#upgrading',
  apply(project, plan) {
    for (const application of Application.all(project).filter((it) => it.dependsOn(H2))) {
      const url = lastingFileOf(application);
      const old = oldH2Of(project, application);
      if (url === undefined || !isOlder(old, '2.2')) continue;
      if (isOlder(old, '2')) {
        holdAt14(project, plan, application, url);
        continue;
      }
      hold(project, plan, application.module, LAST_2_1);
      plan.keep({
        at: url,
        message: `H2 stays at ${LAST_2_1}, because newer releases cannot open this database file.`,
        adopt: upgradeFrom(LAST_2_1),
      });
    }
  },
};

function holdAt14(project: Project, plan: Plan, application: Application, url: H2Url): void {
  const isHeld = persistentClassesOf(project).length === 0 || useLegacyDialect(project, plan, application);
  if (isHeld) hold(project, plan, application.module, LAST_1_4);
  plan.report({
    severity: 'review',
    at: url,
    message: isHeld
      ? `H2 stays at ${LAST_1_4}, because H2 2 cannot open this database file. That release has known vulnerabilities, and its web console does not run on Boot 3.`
      : 'H2 2 cannot open a file that 1.4 wrote, so the application will not start where this file exists.',
    fix: upgradeFrom(LAST_1_4, ' -options FROM_1X'),
  });
}

/** False when Hibernate detects the dialect and may meet other databases, so that there is no one place to name it. */
function useLegacyDialect(project: Project, plan: Plan, application: Application): boolean {
  const { module } = application;
  const files = [...application.resources(/\.(?:properties|ya?ml|xml)$/), ...application.sourcesMentioning(DIALECT)];
  const naming = files.filter(({ text }) => text.includes(DIALECT) || text.includes(LEGACY_DIALECT));
  if (naming.length === 0) {
    if (databasesFor(project, module.buildFile).some((database) => database !== 'h2')) return false;
    const comment = 'For H2 1.4, which the default dialect no longer supports';
    ensureProperty(plan, module, { key: 'spring.jpa.database-platform', value: LEGACY_DIALECT, comment });
  }
  const renames = new TypeRenames({ types: { [DIALECT]: LEGACY_DIALECT } });
  plan.edit(...naming.flatMap((file) => renames.editsIn(file)));
  for (const file of [...naming, module.buildFile]) addCommunityDialects(plan, file);
  return true;
}

// In the application's own module too: there, Boot's version wins over one that a sibling module declares.
function hold(project: Project, plan: Plan, application: Module, version: string): void {
  for (const module of project.reachableFrom(application)) {
    plan.updateBuild(module, (current, latest) => {
      const declared = current.dependencies.find((it) => !it.isConstraint && matchesCoordinate(it, H2));
      if (declared !== undefined) return current.changeDependency(declared, { version });
      const inherited = module === application ? latest.findDependency(current, H2) : undefined;
      return inherited
        ? current.addDependency({ group: inherited.group, artifact: inherited.artifact, scope: 'runtime', version })
        : [];
    });
  }
}

function upgradeFrom(version: string, options = ''): string {
  const tool = (jar: string, name: string): string =>
    `java -cp ${jar} org.h2.tools.${name} -url <url> -user <user> -script dump.sql`;
  return `Export the data with \`${tool(`h2-${version}.jar`, 'Script')}\`, move the old file away, and import it with \`${tool('<new h2 jar>', 'RunScript')}${options}\`. Then let Boot choose H2's version and dialect.`;
}
