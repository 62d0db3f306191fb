import type { Rule } from '../../engine/rule.ts';
import { Application } from '../shared/application.ts';
import { keepDefault } from '../shared/keep-default.ts';

const CREATING = new Set(['create', 'create-drop', 'update']);
const MIGRATION_TOOLS = [
  { name: 'flyway', dependency: 'org.flywaydb:*' },
  { name: 'liquibase', dependency: 'org.liquibase:liquibase-core' },
];

export const dataScripts: Rule = {
  id: 'config/data-scripts',
  reason: 'Since Boot 2.5, `data.sql` runs before Hibernate has created the tables that it fills.',
  guide: 'https://github.com/spring-projects/spring-boot/wiki/Spring-Boot-2.5-Release-Notes#hibernate-and-datasql',
  apply(project, plan) {
    for (const application of Application.all(project).filter(fillsHibernatesTables)) {
      const tool = MIGRATION_TOOLS.find(
        ({ name, dependency }) => application.dependsOn(dependency) && !isOff(application, name),
      );
      if (tool === undefined) {
        keepDefault(plan, application.module, {
          key: 'spring.jpa.defer-datasource-initialization',
          value: 'true',
          comment: 'data.sql runs after Hibernate has created the tables, as before Boot 2.5',
          adopt: 'Create the tables in `schema.sql` or with Flyway, then delete the key.',
        });
      } else if (ddlModesOf(application).some((mode) => CREATING.has(mode))) {
        // Deferring would make Hibernate and the tool wait for each other.
        plan.report({
          severity: 'review',
          at: scriptsOf(application, 'data')[0] ?? application.module.buildFile,
          message: `The data script now runs before Hibernate changes the schema, and cannot be deferred alongside ${tool.name}.`,
          fix: `Move its statements into a ${tool.name} migration.`,
        });
      }
    }
  },
};

// With a schema script, both scripts ran before Hibernate then as well.
function fillsHibernatesTables(application: Application): boolean {
  if (!application.predates('2.5') || !application.dependsOn('*:spring-boot-starter-data-jpa')) return false;
  const modes = ddlModesOf(application);
  const hasOwnSchema = scriptsOf(application, 'schema').length > 0;
  const mayCreate = modes.length === 0 || modes.some((mode) => CREATING.has(mode));
  return mayCreate && !hasOwnSchema && scriptsOf(application, 'data').length > 0;
}

function scriptsOf(application: Application, kind: 'data' | 'schema'): { readonly path: string }[] {
  const named = application.configuration.find(`spring.sql.init.${kind}-locations`);
  return [...named, ...application.resources(new RegExp(String.raw`/resources/${kind}(?:-\w+)?\.sql$`))];
}

function ddlModesOf({ configuration }: Application): string[] {
  const keys = ['spring.jpa.hibernate.ddl-auto', 'spring.jpa.properties.hibernate.hbm2ddl.auto'];
  const generates = configuration.valuesOf('spring.jpa.generate-ddl').includes('true') ? ['update'] : [];
  return [...keys.flatMap((key) => configuration.valuesOf(key)), ...generates];
}

function isOff({ configuration }: Application, tool: string): boolean {
  return configuration.valuesOf(`spring.${tool}.enabled`).join() === 'false';
}
