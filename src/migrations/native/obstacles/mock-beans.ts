import type { Rule } from '../../../engine/rule.ts';
import { codeOf } from '../../../syntax/lexical.ts';
import { spanOf } from '../../../text/text-file.ts';
import { reportObstacle } from './common.ts';

const MOCK_BEAN = /@(?:Mock|Spy|Mockito|MockitoSpy|Mockk|Spyk)Beans?\b/;

export const mockBeans: Rule = {
  id: 'native/mock-beans',
  reason: 'Mocks are classes generated at run time, so tests with mock beans cannot run as a native image.',
  guide: 'https://docs.spring.io/spring-framework/reference/6.2/testing/testcontext-framework/aot.html',
  // Reported once a module, and not annotated: whether a test may be left out is for its owners to say.
  apply(project, plan) {
    for (const module of project.modules) {
      const uses = project
        .sourcesOf(module)
        .filter((source) => source.isTest && MOCK_BEAN.test(source.text) && !source.mentions('DisabledInAotMode'))
        .map((source) => spanOf(source, codeOf(source.file).search(MOCK_BEAN)))
        .filter(({ start }) => start !== -1);
      if (uses[0] === undefined) continue;
      const others = uses.length > 1 ? `, and ${uses.length - 1} more in this module,` : '';
      reportObstacle(plan, uses[0], {
        message: `This test${others} cannot run natively, because of mock beans. The image itself and tests on the JVM are not affected.`,
        fix: 'Only if you run `nativeTest`: mark such tests `@DisabledInAotMode`, or replace the mocks with `@TestBean` fakes.',
      });
    }
  },
};
