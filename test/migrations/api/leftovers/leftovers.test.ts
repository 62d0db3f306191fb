import { describe, expect, it, vi } from 'vitest';
import { leftoverRules } from '../../../../src/migrations/api/leftovers/rules.ts';
import { SourceFile } from '../../../../src/project/source-file.ts';
import { blocks } from '../../../support/blocker-case.ts';
import { checkPatch, JAVA, KOTLIN } from '../../../support/patch-case.ts';
import { code, pom, runRules } from '../../../support/rule-harness.ts';

describe('removed types', () => {
  it("include another library's classes that need `javax`", () =>
    blocks(code`
      import org.apache.commons.fileupload.FileItem;
      import org.apache.commons.fileupload.servlet.ServletFileUpload; // is built on

      class Sample { ServletFileUpload upload; FileItem item; }
    `));

  it("include the JDK's internals, unless the build exports them", async () => {
    const text = code`
      import sun.misc.Unsafe;
      import sun.security.x509.X500Name; // X500Name

      class Sample { X500Name name; Unsafe unsafe; }
    `;
    await blocks(text);
    const exporting = pom().replace('</project>', '<!-- add-exports --></project>');
    await checkPatch(leftoverRules, { 'pom.xml': exporting, [JAVA]: text });
  });

  it('are not reported for an import that nothing uses', () =>
    checkPatch(
      leftoverRules,
      code`
        - import com.sun.xml.internal.bind.v2.TODO;
          import java.util.List;

          class Sample { List<String> names; }
      `,
    ));

  it('are found behind every kind of import, and in qualified and nested names', () =>
    blocks(code`
      import static org.springframework.util.SocketUtils.findAvailableTcpPort; // SocketUtils
      import org.springframework.amqp.rabbit.core.RabbitTemplate;
      import org.springframework.cloud.netflix.zuul.EnableZuulProxy; // EnableZuulProxy
      import org.springframework.remoting.rmi.*; // org.springframework.remoting.rmi
      import org.springframework.web.client.*;

      @EnableZuulProxy
      class Sample {
        int port = findAvailableTcpPort();
        RmiServiceExporter exporter; // RmiServiceExporter
        AsyncRestTemplate client; // AsyncRestTemplate
        RabbitTemplate.ReturnCallback callback; // RabbitTemplate.ReturnCallback
        org.springframework.beans.factory.xml.XmlBeanFactory beans; // XmlBeanFactory
        String text = "org.springframework.core.NestedIOException";
      }
    `));

  it('are found in bean definitions that the application loads', () => {
    const beans = '<beans>\n<bean class="org.springframework.cache.ehcache.EhCacheCacheManager"/>\n</beans>\n';
    const files = {
      [JAVA]: '@ImportResource("classpath:cache.xml") class Sample {}\n',
      'src/main/resources/cache.xml': beans,
      'src/main/resources/forgotten.xml': beans,
    };
    return checkPatch(leftoverRules, files, {
      findings: [{ path: 'src/main/resources/cache.xml', line: 2, fix: /Ehcache 3/ }],
    });
  });

  it('just lose their import when nothing uses it', () =>
    checkPatch(
      leftoverRules,
      code`
          import java.util.List;
        - import org.springframework.remoting.rmi.*;
        - import org.springframework.web.client.AsyncRestTemplate;

          class Sample { List<String> names; }
      `,
    ));

  it('are no blocker where the build keeps the old library, or the project has a copy', async () => {
    await blocks('import org.mockito.Matchers;\nclass Sample { Matchers matchers; }\n', {
      'pom.xml': pom({ dependencies: ['org.mockito:mockito-core:3.12.4'] }),
    });
    await blocks('import org.springframework.util.SocketUtils;\nclass Sample { SocketUtils sockets; }\n', {
      'src/main/java/SocketUtils.java': 'package org.springframework.util;\npublic class SocketUtils {}\n',
    });
  });
});

describe('removed members', () => {
  it('are found in calls, chains, constructors, fields and annotations', () =>
    blocks(code`
      import static org.mockito.Mockito.*;
      import java.util.Date;
      import org.springframework.batch.core.JobExecution;
      import org.springframework.context.annotation.Bean;
      import org.springframework.data.domain.PageRequest;
      import org.springframework.kafka.support.KafkaHeaders;
      import org.springframework.util.Assert;
      import org.springframework.web.client.RestTemplate;

      class Sample {
        @Bean(autowire = BY_NAME) // Bean.autowire
        Object run(JobExecution execution, RestTemplate rest) {
          Assert.notNull(execution); // Assert.notNull(Object)
          Assert.notNull(execution, "still there");
          verifyZeroInteractions(rest); // verifyZeroInteractions
          execution.setEndTime(new Date()); // setEndTime(Date)
          execution.setStartTime(unknown());
          Date start = execution.getStartTime(); // now returns
          log(execution.getEndTime());
          rest.getForEntity("/", String.class).getStatusCode();
          execution.getStatus().getBatchStatus(); // getBatchStatus
          log(KafkaHeaders.MESSAGE_KEY); // MESSAGE_KEY
          return new PageRequest(0, 1); // new PageRequest(int, int)
        }
      }
    `));

  it('are found through a subtype and an inherited field that other files declare', () =>
    blocks(
      code`
        class Sample extends Base {
          void run(Items items) {
            items.save(null); // PagingAndSortingRepository.save
            session.getValueNames(); // getValueNames
          }
        }
      `,
      {
        'src/main/java/Base.java': 'import jakarta.servlet.http.HttpSession;\nclass Base { HttpSession session; }\n',
        'src/main/java/Items.java': code`
          import org.springframework.data.repository.PagingAndSortingRepository;
          interface Items extends PagingAndSortingRepository<Item, Long> {}
        `,
      },
    ));

  it('are no blocker where another supertype, the project or Lombok supplies them', () =>
    blocks(code`
      import lombok.Getter;
      import org.springframework.data.repository.CrudRepository;
      import org.springframework.data.repository.PagingAndSortingRepository;
      import org.springframework.web.server.ResponseStatusException;

      interface Items extends PagingAndSortingRepository<Item, Long>, CrudRepository<Item, Long> {
        @Override Iterable<Item> findAll();
      }
      interface Own extends PagingAndSortingRepository<Item, Long> { Item save(Item item); }
      @Getter class Refusal extends ResponseStatusException { int status; }
      class Sample {
        void run(Items items, Own own, Refusal refusal) { items.count(); own.save(null); refusal.getStatus(); }
      }
    `));

  it('are found in Kotlin, unless an extension may be meant', async () => {
    const imports = 'import jakarta.servlet.http.HttpSession\n';
    await blocks(`${imports}fun run(session: HttpSession) = session.getValueNames() // getValueNames\n`, {}, KOTLIN);
    await blocks(
      `${imports}import shop.getValueNames\nfun run(session: HttpSession) = session.getValueNames()\n`,
      {},
      KOTLIN,
    );
  });
});

describe('subtypes', () => {
  it('are blocked by an override of nothing, a method that they lack, and a final supertype', () =>
    blocks(code`
      import java.util.List;
      import org.springframework.batch.item.ItemWriter;
      import org.springframework.scheduling.Trigger;
      import org.springframework.util.ConcurrentLruCache;

      class Sample implements ItemWriter<String> {
        @Override public void write(List<? extends String> items) {} // overrides nothing
      }
      class Never implements Trigger {} // Trigger.nextExecution(TriggerContext)
      class Later implements Trigger { public Instant nextExecution(TriggerContext context) { return null; } }
      abstract class Partly implements Trigger {}
      class Cache extends ConcurrentLruCache<String, String> {} // now final
    `));

  it('are to be reviewed where a method still compiles but is no longer called', () =>
    checkPatch(
      leftoverRules,
      code`
        import org.springframework.boot.SpringApplicationRunListener;

        class Sample implements SpringApplicationRunListener { public void starting() {} }
      `,
      {
        findings: [
          { severity: 'review', line: 3, message: /no longer calls/, fix: /^Override .*ConfigurableBootstrapContext/ },
        ],
      },
    ));
});

it('a file that no change can reach is not parsed', async () => {
  const parsed = vi.spyOn(SourceFile.prototype, 'outline', 'get');
  await runRules(leftoverRules, {
    [JAVA]: code`
      import org.springframework.http.ResponseEntity;
      class Sample { ResponseEntity<?> get(Map.Entry<?, ?> entry) { return ResponseEntity.ok(entry.getValue()); } }
    `,
  });
  expect(parsed).not.toHaveBeenCalled();
  parsed.mockRestore();
});
