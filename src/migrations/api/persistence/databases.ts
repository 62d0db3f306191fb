import { matchesCoordinate } from '../../../project/coordinates.ts';
import type { Project } from '../../../project/project.ts';
import { Application } from '../../shared/application.ts';

const DRIVERS = {
  h2: ['com.h2database:h2'],
  hsqldb: ['*:hsqldb'],
  mysql: ['*:mysql-connector-*'],
  mariadb: ['org.mariadb.jdbc:*'],
  postgresql: ['*:postgresql'],
  sqlserver: ['*:mssql-jdbc', '*:jtds'],
  oracle: ['*:ojdbc*'],
  db2: ['com.ibm.db2*:jcc', 'com.ibm.db2*:db2jcc*'],
} as const;

export type Database = keyof typeof DRIVERS;

/** The applications that have a file on their classpath. */
export function applicationsWith(project: Project, file: { readonly path: string }): Application[] {
  const owners = project.modulesOf(file.path);
  return Application.all(project).filter(({ module }) =>
    project.reachableFrom(module).some((it) => owners.includes(it)),
  );
}

/** The databases that a file's code can run against outside tests, going by the drivers on the classpath. */
export function databasesFor(project: Project, file: { readonly path: string }): Database[] {
  const modules = [...project.modulesOf(file.path), ...applicationsWith(project, file).map(({ module }) => module)];
  const drivers = modules.flatMap((module) => project.classpathOf(module)).filter(({ scope }) => scope !== 'test');
  return (Object.keys(DRIVERS) as Database[]).filter((database) =>
    drivers.some((driver) => matchesCoordinate(driver, ...DRIVERS[database])),
  );
}
