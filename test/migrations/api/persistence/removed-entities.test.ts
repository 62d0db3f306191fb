import { it } from 'vitest';
import { removedEntities } from '../../../../src/migrations/api/persistence/removed-entities.ts';
import { checkRule, code } from '../../../support/rule-harness.ts';

it('reports a removal that comes before the bulk statements that clean up after it', () =>
  checkRule(removedEntities, {
    before: {
      'src/main/java/Shelves.java': code`
        import jakarta.persistence.EntityManager;
        class Shelves {
          EntityManager entities;
          void early(Shelf shelf) { entities.remove(shelf); entities.createQuery("delete from Book").executeUpdate(); }
          void late(Shelf shelf) { entities.createQuery("delete from Book").executeUpdate(); entities.remove(shelf); }
        }
      `,
    },
    findings: [{ severity: 'review', line: 4 }],
  }));
