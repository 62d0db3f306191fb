import { it } from 'vitest';
import { blocks } from '../../../support/blocker-case.ts';
import { code } from '../../../support/rule-harness.ts';

const BASE = { 'src/main/java/Base.java': 'class Base { protected Runnable inherited; }\n' };

it('names a receiver that nothing declares', () =>
  blocks(
    code`
      class Sample extends Base {
        void run(Runnable given) {
          given.run();
          inherited.run();
          /* old.run(); */
          forgotten.run(); // is not declared
        }
      }
    `,
    BASE,
  ));

it.each([
  'class Sample extends Generated { void run() { logger.info("a"); } }',
  'import a.b.Parent;\nclass Sample extends Parent { class Inner { void run() { logger.info("a"); } } }',
  'import lombok.extern.slf4j.Slf4j;\n@Slf4j class Sample { void run() { log.info("a"); } }',
  'import static java.lang.System.*;\nclass Sample { void run() { out.println(); } }',
  'import static java.lang.System.out;\nclass Sample { void run() { out.println(); } }',
])('stays silent where a field may come from out of sight: %s', (text) => blocks(text));
