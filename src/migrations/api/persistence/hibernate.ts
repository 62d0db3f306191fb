import type { HibernateChanges } from '../../../tables/schemas/hibernate.ts';
import { table } from '../../../tables/table.ts';

export const hibernateChanges: () => HibernateChanges = table('hibernate');

export function migrationGuide(release: `6.${number}`): string {
  return `https://docs.jboss.org/hibernate/orm/${release}/migration-guide/migration-guide.html`;
}

export function jpa(simpleName: string): string {
  return `jakarta.persistence.${simpleName}`;
}

export function hibernate(simpleName: string): string {
  return `org.hibernate.annotations.${simpleName}`;
}
