import { describe, it } from 'vitest';
import { movedTypes } from '../../../../src/migrations/api/spring/moved-types.ts';
import { checkRule, code } from '../../../support/rule-harness.ts';

const JAVA = 'src/test/java/shop/Sample.java';
const KOTLIN = 'src/test/kotlin/shop/Sample.kt';
const moves = (path: string, before: string, after: string) =>
  checkRule(movedTypes, { before: { [path]: before }, after: { [path]: after } });

describe('moved types', () => {
  it('changes only the import of a type that keeps its name', () =>
    moves(
      JAVA,
      code`
        import org.springframework.boot.web.server.LocalServerPort;

        class Sample { @LocalServerPort int port; }
      `,
      code`
        import org.springframework.boot.test.web.server.LocalServerPort;

        class Sample { @LocalServerPort int port; }
      `,
    ));

  it('renames simple uses, qualified uses, strings and links', () =>
    moves(
      JAVA,
      code`
        import org.springframework.integration.dsl.IntegrationFlow;
        import org.springframework.integration.dsl.IntegrationFlows;

        /** See {@link IntegrationFlows#from(String)}. */
        class Sample {
          String name = "org.springframework.integration.dsl.IntegrationFlows";
          IntegrationFlow a = IntegrationFlows.from("in").get();
          IntegrationFlow b = org.springframework.integration.dsl.IntegrationFlows.from("in").get();
        }
      `,
      code`
        import org.springframework.integration.dsl.IntegrationFlow;

        /** See {@link IntegrationFlow#from(String)}. */
        class Sample {
          String name = "org.springframework.integration.dsl.IntegrationFlow";
          IntegrationFlow a = IntegrationFlow.from("in").get();
          IntegrationFlow b = org.springframework.integration.dsl.IntegrationFlow.from("in").get();
        }
      `,
    ));

  it('follows static and wildcard imports, and leaves no double', () =>
    moves(
      JAVA,
      code`
        import org.springframework.boot.web.server.*;
        import org.thymeleaf.spring5.*;
        import static org.mockito.ArgumentMatchers.any;
        import static org.mockito.Matchers.any;
        import static org.mockito.Matchers.*;

        class Sample { @LocalServerPort int port; SpringTemplateEngine engine = any(); }
      `,
      code`
        import org.springframework.boot.web.server.*;
        import org.springframework.boot.test.web.server.LocalServerPort;
        import org.thymeleaf.spring6.*;
        import static org.mockito.ArgumentMatchers.any;
        import static org.mockito.ArgumentMatchers.*;

        class Sample { @LocalServerPort int port; SpringTemplateEngine engine = any(); }
      `,
    ));

  it('moves a nested type out of its owner, and carries others along with theirs', () =>
    moves(
      JAVA,
      code`
        import com.fasterxml.jackson.datatype.hibernate5.Hibernate5Module.Feature;
        import org.springframework.data.redis.connection.RedisZSetCommands;

        class Sample { RedisZSetCommands.Tuple tuple; Feature feature; }
      `,
      code`
        import com.fasterxml.jackson.datatype.hibernate6.Hibernate6Module.Feature;
        import org.springframework.data.redis.connection.zset.Tuple;

        class Sample { Tuple tuple; Feature feature; }
      `,
    ));

  it('qualifies a new name that the file uses for something else', () =>
    moves(
      JAVA,
      code`
        import com.sun.net.httpserver.HttpExchange;
        import org.springframework.boot.actuate.trace.http.HttpTrace;

        class Sample { HttpTrace trace; HttpExchange exchange; }
      `,
      code`
        import com.sun.net.httpserver.HttpExchange;

        class Sample { org.springframework.boot.actuate.web.exchanges.HttpExchange trace; HttpExchange exchange; }
      `,
    ));

  it('keeps a Kotlin alias', () =>
    moves(
      KOTLIN,
      code`
        import org.mockito.Matchers as Match
        import org.springframework.boot.task.TaskExecutorBuilder

        /** Built by [TaskExecutorBuilder]. */
        fun executor(builder: TaskExecutorBuilder = Match.any()) = builder.build()
      `,
      code`
        import org.mockito.ArgumentMatchers as Match
        import org.springframework.boot.task.ThreadPoolTaskExecutorBuilder

        /** Built by [ThreadPoolTaskExecutorBuilder]. */
        fun executor(builder: ThreadPoolTaskExecutorBuilder = Match.any()) = builder.build()
      `,
    ));

  it.each([
    [
      'application.yml',
      'delegate: org.springframework.kafka.support.serializer.ErrorHandlingDeserializer2\n',
      /2\n/,
      '\n',
    ],
    ['application.properties', 'logging.level.org.thymeleaf.spring5=debug\n', /5/, '6'],
    ['beans.xml', '<bean class="org.thymeleaf.spring5.SpringTemplateEngine"/>\n', /5/, '6'],
    ['META-INF/spring.factories', 'a.B=com.alibaba.druid.spring.boot.autoconfigure.X\n', /boot/, 'boot3'],
  ])('renames in %s', (name, text, from, to) => moves(`src/main/resources/${name}`, text, text.replace(from, to)));

  it('leaves longer names, shaded copies and types of the same simple name', () =>
    checkRule(movedTypes, {
      before: {
        [JAVA]: code`
          import org.hamcrest.Matchers;
          import org.springframework.hateoas.ResourceX;
          import shaded.org.mockito.Matchers.Kind;

          class Sample { Matchers matchers; String name = "shaded.org.mockito.Matchers"; }
        `,
      },
    }));
});
