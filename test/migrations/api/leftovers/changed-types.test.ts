import { describe, it } from 'vitest';
import { leftoverRules } from '../../../../src/migrations/api/leftovers/rules.ts';
import { statusCodes } from '../../../../src/migrations/api/spring/framework/status-codes.ts';
import { blockersMarkedIn, blocks } from '../../../support/blocker-case.ts';
import { checkPatch, JAVA } from '../../../support/patch-case.ts';
import { code, pom } from '../../../support/rule-harness.ts';

describe('a result of another type', () => {
  it('is a blocker where it is chained, passed on or collected as the old one', () =>
    blocks(code`
      import java.util.List;
      import io.github.resilience4j.circuitbreaker.CircuitBreakerRegistry;
      import org.springframework.batch.core.*;
      import org.springframework.r2dbc.core.DatabaseClient;
      import reactor.core.publisher.Mono;

      class Sample {
        void run(CircuitBreakerRegistry breakers, JobParameters parameters, JobExecution job, List<StepExecution> steps) {
          breakers.getAllCircuitBreakers().size();
          breakers.getAllCircuitBreakers().asJava(); // now returns \`Set\`
          System.out.println(job.getStartTime());
          parameters.getDate("from", job.getStartTime()); // now returns \`LocalDateTime\`
          steps.stream().mapToLong(StepExecution::getReadCount);
          steps.stream().mapToInt(StepExecution::getWriteCount); // now returns \`long\`
        }

        Mono<Integer> converted(DatabaseClient client) { return client.sql("").fetch().rowsUpdated().map(Number::intValue); }
        Mono<Integer> kept(DatabaseClient client) { return client.sql("").fetch().rowsUpdated().log(); } // now holds \`Long\`
      }
    `));
});

it('a result of another type is a blocker in the library that it came from before, and in no other', () =>
  blocks(code`
    import static org.assertj.core.api.BDDAssertions.then;
    import io.github.resilience4j.retry.Retry;
    import io.vavr.control.Try;
    import org.hibernate.StaleObjectStateException;
    import org.hibernate.persister.entity.EntityPersister;
    import org.springframework.http.ResponseEntity;

    class Sample {
      void run(Retry retry, ResponseEntity<String> response, StaleObjectStateException stale, EntityPersister persister) {
        then(response.getStatusCode());
        persister.setIdentifier(this, stale.getIdentifier(), null);
        Try.of(Retry.decorateCheckedSupplier(retry, () -> 1)); // now returns \`CheckedSupplier\`
      }
    }
  `));

describe('a checked exception that is no longer thrown', () => {
  const sample = (statement: string, mark = '') => code`
    import java.io.*;
    import org.springframework.data.redis.core.Cursor;

    class Sample {
      void run(Cursor<String> open, Writer writer) {
        try (Cursor<String> keys = open) {
          ${statement}
        } catch (IOException failure) {${mark}
        }
      }
    }
  `;

  it('is a blocker at a `catch` that nothing else feeds', async () => {
    await blocks(sample('keys.next();', ' // no longer throws `IOException`'));
    await blocks(sample('writer.write(keys.next());'));
  });
});

describe('a type of another shape', () => {
  it('is a blocker in lambdas, raw overrides and annotation values', () =>
    blocks(code`
      import org.hibernate.annotations.ParamDef;
      import org.hibernate.context.spi.CurrentTenantIdentifierResolver;
      import org.hibernate.engine.jdbc.connections.spi.MultiTenantConnectionProvider;
      import org.springframework.kafka.listener.RecordInterceptor;

      @ParamDef(name = "active", type = "yes_no") // now takes a \`Class\`
      abstract class Sample implements MultiTenantConnectionProvider {
        RecordInterceptor<String, String> current = (record, consumer) -> record;
        RecordInterceptor<String, String> old = record -> record; // now has 2 parameters

        @Override
        public java.sql.Connection getConnection(String tenant) { return null; } // has become generic

        abstract CurrentTenantIdentifierResolver resolver();
      }
    `));

  it('is a blocker where it is used as a supertype that it lost', () =>
    blocks(code`
      import org.springframework.data.repository.*;

      class Sample {
        CrudRepository<String, Long> narrow(PagingAndSortingRepository<String, Long> sorting) {
          return sorting; // is no longer a \`CrudRepository\`
        }
      }
    `));
});

describe("one of the project's types that has lost its supertype", () => {
  const EXPORTER = 'src/main/java/Exporter.java';
  const exporter = code`
    import org.springframework.remoting.rmi.RmiServiceExporter; // does not exist

    class Exporter extends RmiServiceExporter { void own() {} }
  `;

  it.each([
    'class Sample { void run(Exporter exporter) { exporter.setServiceName("a"); } } // had from `RmiServiceExporter`\n',
    'class Sample extends Exporter { @Override public void prepare() {} } // had from\n',
    'class Sample { Object run(Exporter exporter) { exporter.own(); return exporter; } }\n',
  ])('blocks the files that need what it inherited: %s', (text) =>
    checkPatch(
      leftoverRules,
      { [EXPORTER]: exporter, [JAVA]: text },
      { findings: [...blockersMarkedIn(exporter, EXPORTER), ...blockersMarkedIn(text)] },
    ),
  );
});

describe('a name that a wildcard import has gained', () => {
  it('is imported from where it came', () =>
    checkPatch(leftoverRules, {
      'src/main/java/shop/Limit.java': 'package shop;\npublic class Limit {}\n',
      [JAVA]: code`
          import org.jooq.*;
        + import org.jooq.Record;
          import org.springframework.data.domain.*;
          import shop.*;
        + import shop.Limit;

          class Sample { Limit limit; Record row; Sort sort; }
      `,
    }));

  it('is left alone where a rule has just written it', () =>
    checkPatch(
      [statusCodes, ...leftoverRules],
      code`
          import org.springframework.http.*;
          import org.springframework.web.reactive.function.client.*;

          class Sample {
            /** Not an HttpStatusCodeException. */
        -   Object run(WebClient.ResponseSpec spec) { return spec.onStatus(HttpStatus::isError, null); }
        +   Object run(WebClient.ResponseSpec spec) { return spec.onStatus(HttpStatusCode::isError, null); }
          }
      `,
    ));

  it('is a blocker where several libraries may have supplied it, and nothing on a later Java', async () => {
    const text = 'import a.b.*;\nimport c.d.*;\nclass Sample { Record row; } // is ambiguous\n';
    await blocks(text);
    const modern = pom().replace('</project>', '<properties><java.version>17</java.version></properties></project>');
    await blocks(text.replace(/ \/\/.*/, ''), { 'pom.xml': modern });
  });
});

describe('a library that no BOM of Spring manages', () => {
  const text = 'import cn.hutool.core.lang.ClassScaner;\nclass Sample { ClassScaner scanner; }';
  const build = (version: string) => ({ 'pom.xml': pom({ dependencies: [`cn.hutool:hutool-all:${version}`] }) });

  it('counts only where the build names the release that was indexed', async () => {
    await blocks(text.replace(';', '; // does not exist'), build('5.8.25'));
    await blocks(text, build('4.5.7'));
    await blocks(text);
  });
});
