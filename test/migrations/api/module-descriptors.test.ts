import { expect, it } from 'vitest';
import { moduleDescriptors } from '../../../src/migrations/api/closing/module-descriptors.ts';
import { movedTypes } from '../../../src/migrations/api/spring/moved-types.ts';
import { libraryRules } from '../../../src/migrations/build/libraries/rules.ts';
import { checkPatch } from '../../support/patch-case.ts';
import { code, runRules } from '../../support/rule-harness.ts';

const DESCRIPTOR = 'src/main/java/module-info.java';

it('renames modules wherever they are named, and requires none twice', () =>
  checkPatch(moduleDescriptors, {
    [DESCRIPTOR]: code`
        module shop {
          // requires java.xml.bind;
      -   requires transitive java.persistence;
      -   requires java.annotation;
      -   requires java.xml.ws.annotation;
      +   requires transitive jakarta.persistence;
      +   requires jakarta.annotation;
          requires java.sql;
      -   opens shop.model to spring.core, hibernate.core;
      +   opens shop.model to spring.core, org.hibernate.orm.core;
        }
    `,
  }));

it('requires the modules of new imports, and reports those that it does not know', async () => {
  const { texts, findings } = await runRules([movedTypes, moduleDescriptors], {
    [DESCRIPTOR]: 'module shop {\n  requires spring.batch.core; // jobs\n}\n',
    'src/main/java/shop/Jobs.java': code`
      package shop;

      import org.springframework.batch.core.step.item.Chunk;
      import org.springframework.hateoas.EntityLinks;

      class Jobs { Chunk<String> chunk; EntityLinks links; }
    `,
  });
  expect(texts[DESCRIPTOR]).toBe(
    'module shop {\n  requires spring.batch.core; // jobs\n  requires spring.batch.infrastructure;\n}\n',
  );
  expect(findings).toMatchObject([
    { severity: 'review', path: DESCRIPTOR, message: expect.stringContaining('hateoas.server') },
  ]);
});

it('declares CDI, which the module of Jakarta Transactions requires', async () => {
  const { texts } = await runRules(libraryRules, { [DESCRIPTOR]: 'module shop { requires java.transaction; }\n' });
  expect(texts['pom.xml']).toContain('jakarta.enterprise.cdi-api');
});
