import { describe, expect, it } from 'vitest';
import { changedResults } from '../../../../src/migrations/api/spring/changed-results.ts';
import { assertJExtracting } from '../../../../src/migrations/api/spring/libraries/assertj-extracting.ts';
import { ehcache } from '../../../../src/migrations/api/spring/libraries/ehcache.ts';
import { feignClients } from '../../../../src/migrations/api/spring/libraries/feign-clients.ts';
import { returnedMessages } from '../../../../src/migrations/api/spring/libraries/returned-messages.ts';
import { httpClient } from '../../../../src/migrations/api/spring/libraries/http-client.ts';
import { myBatisPlusPlugins } from '../../../../src/migrations/api/spring/libraries/mybatis-plus-plugins.ts';
import { shedLockDurations } from '../../../../src/migrations/api/spring/libraries/shedlock.ts';
import { thymeleafTemplates } from '../../../../src/migrations/api/spring/libraries/thymeleaf-templates.ts';
import { representationModels } from '../../../../src/migrations/api/spring/libraries/representation-models.ts';
import { obsoleteAnnotations } from '../../../../src/migrations/api/spring/obsolete-annotations.ts';
import { movedTypes } from '../../../../src/migrations/api/spring/moved-types.ts';
import { checkPatch } from '../../../support/patch-case.ts';
import { code, pom, runRules } from '../../../support/rule-harness.ts';

describe('changed results', () => {
  it('narrow a count where an int is wanted', () =>
    checkPatch(
      changedResults,
      code`
          import com.baomidou.mybatisplus.core.mapper.BaseMapper;

          interface Items extends BaseMapper<Item> {}
          class Sample {
        -   int total(Items items) { return items.selectCount(null); }
        +   int total(Items items) { return Math.toIntExact(items.selectCount(null)); }
            boolean any(Items items) { return items.selectCount(null) > 0; }
          }
      `,
    ));

  it('retype a future that is only waited for, and adapt one with callbacks', () =>
    checkPatch(
      changedResults,
      code`
          import java.util.List;
        + import java.util.concurrent.CompletableFuture;
          import org.springframework.kafka.core.KafkaTemplate;
        + import org.springframework.util.concurrent.CompletableToListenableFutureAdapter;
          import org.springframework.util.concurrent.ListenableFuture;

          class Sample {
            void send(KafkaTemplate<String, String> kafka) {
        -     ListenableFuture<?> awaited = kafka.send("a", "b");
        -     ListenableFuture<?> watched = kafka.send("a", "b");
        -     kafka.send("a", "b").completable().join();
        +     CompletableFuture<?> awaited = kafka.send("a", "b");
        +     ListenableFuture<?> watched = new CompletableToListenableFutureAdapter<>(kafka.send("a", "b"));
        +     kafka.send("a", "b").join();
              awaited.get();
              watched.addCallback(null);
            }
          }
      `,
    ));
});

describe('Apache HttpClient', () => {
  const withClient5 = { 'pom.xml': pom({ dependencies: ['org.apache.httpcomponents.client5:httpclient5'] }) };

  it('moves to version 5, in the source and the build together', () =>
    checkPatch(
      httpClient,
      code`
        - import org.apache.http.client.config.RequestConfig;
        - import org.apache.http.impl.client.HttpClients;
        + import org.apache.hc.client5.http.config.RequestConfig;
        + import org.apache.hc.client5.http.impl.classic.HttpClients;
        + import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManagerBuilder;
        + import org.apache.hc.core5.util.Timeout;
          import org.springframework.http.client.HttpComponentsClientHttpRequestFactory;

          class Sample {
        -   RequestConfig config = RequestConfig.custom().setSocketTimeout(500).build();
        +   RequestConfig config = RequestConfig.custom().setResponseTimeout(Timeout.ofMilliseconds(500)).build();
            Object factory = new HttpComponentsClientHttpRequestFactory(
        -       HttpClients.custom().setMaxConnTotal(9).setDefaultRequestConfig(config).setMaxConnPerRoute(3).build());
        +       HttpClients.custom().setConnectionManager(PoolingHttpClientConnectionManagerBuilder.create().setMaxConnTotal(9).setMaxConnPerRoute(3).build()).setDefaultRequestConfig(config).build());
          }
      `,
      { after: withClient5, findings: [{ severity: 'review', message: /retries once/ }] },
    ));

  it('stays whole, as a blocker, when one call has no counterpart', () =>
    checkPatch(
      httpClient,
      code`
        import org.apache.http.impl.client.HttpClients;
        import org.springframework.http.client.HttpComponentsClientHttpRequestFactory;

        class Sample {
          Object factory = new HttpComponentsClientHttpRequestFactory(HttpClients.custom().setRetryHandler(null).build());
        }
      `,
      { after: withClient5, findings: [{ severity: 'blocker', line: 5, message: /`setRetryHandler`/ }] },
    ));

  it('stays on version 4 where Spring is not involved', () =>
    checkPatch(
      httpClient,
      'import org.apache.http.impl.client.HttpClients;\nclass Sample { Object client = HttpClients.createDefault(); }\n',
    ));
});

it("MyBatis-Plus's plugins become one interceptor", () =>
  checkPatch(
    myBatisPlusPlugins,
    code`
      - import com.baomidou.mybatisplus.extension.plugins.OptimisticLockerInterceptor;
      - import com.baomidou.mybatisplus.extension.plugins.PaginationInterceptor;
      + import com.baomidou.mybatisplus.extension.plugins.MybatisPlusInterceptor;
      + import com.baomidou.mybatisplus.extension.plugins.inner.OptimisticLockerInnerInterceptor;
      + import com.baomidou.mybatisplus.extension.plugins.inner.PaginationInnerInterceptor;
        import org.springframework.context.annotation.Bean;

        class Sample {
          @Bean
      -   PaginationInterceptor paging() {
      -     return new PaginationInterceptor().setLimit(-1);
      -   }
      - 
      -   @Bean
      -   OptimisticLockerInterceptor locking() {
      -     return new OptimisticLockerInterceptor();
      +   MybatisPlusInterceptor paging() {
      +     MybatisPlusInterceptor interceptor = new MybatisPlusInterceptor();
      +     PaginationInnerInterceptor inner = new PaginationInnerInterceptor();
      +     inner.setMaxLimit(-1L);
      +     interceptor.addInnerInterceptor(inner);
      +     interceptor.addInnerInterceptor(new OptimisticLockerInnerInterceptor());
      +     return interceptor;
          }
        }
    `,
  ));

it("ShedLock's durations become strings", () =>
  checkPatch(
    shedLockDurations,
    code`
        import net.javacrumbs.shedlock.spring.annotation.SchedulerLock;

        class Sample {
      -   @SchedulerLock(lockAtMostFor = 60 * 1000, lockAtLeastFor = 5_000L) void run() {}
      +   @SchedulerLock(lockAtMostFor = "" + (60 * 1000), lockAtLeastFor = "5000") void run() {}
        }
    `,
  ));

it('Thymeleaf templates read the request another way, or are reported', () =>
  checkPatch(
    thymeleafTemplates,
    {
      'src/main/resources/templates/page.html': code`
      - <a href="#request" th:text="\${#request.getRequestURI()} + \${#httpSession.getAttribute('user')}"></a>
      + <a href="#request" th:text="\${#ctx.getExchange().request.requestURI} + \${session.get('user')}"></a>
        <p th:text="\${#response.status}"></p>
        <a th:href="\${#request.requestURI}"></a>
        <p th:text="\${T(java.lang.System).getenv('HOME')} + \${T(java.lang.Math).abs(1)}"></p>
    `,
    },
    {
      findings: [
        { severity: 'review', line: 2, message: /`#response` is gone/ },
        { line: 3, message: /`#request` is gone/ },
        { line: 4, message: /System/ },
      ],
    },
  ));

describe('Ehcache 2', () => {
  const BASE = 'src/main/java/shop';
  const application = {
    'pom.xml': pom({ dependencies: ['net.sf.ehcache:ehcache'] }),
    'src/main/resources/ehcache.xml': '<ehcache/>\n',
    [`${BASE}/Shop.java`]: code`
      package shop;

      @EnableCaching @org.springframework.boot.autoconfigure.SpringBootApplication class Shop {}
    `,
  };
  const changedBy = async (files: Record<string, string>) =>
    (await runRules(ehcache, files)).files.map(({ path }) => path);

  it("gets an adapter and a configuration where Boot's auto-configuration served it", async () => {
    const generated = ['CacheManager', 'Configuration', 'ManagerFactoryBean'].map(
      (name) => `${BASE}/EhCache${name}.java`,
    );
    expect(await changedBy(application)).toEqual(generated);
  });

  it('gets nothing where another provider backs the caches', async () => {
    expect(
      await changedBy({ ...application, 'src/main/resources/application.yml': 'spring.cache.type: redis\n' }),
    ).toEqual([]);
  });

  it('is reached through the adapter from bean definitions', async () => {
    const path = 'src/main/resources/cache.xml';
    const beans = '<beans><bean class="org.springframework.cache.ehcache.EhCacheCacheManager"/></beans>\n';
    const { texts } = await runRules(ehcache, { ...application, [path]: beans });
    expect(texts[path]).toContain('class="shop.EhCacheCacheManager"');
    expect(Object.keys(texts).filter((name) => name.includes('EhCache'))).toEqual([`${BASE}/EhCacheCacheManager.java`]);
  });
});

it('callbacks for returned messages take one object', () =>
  checkPatch(
    returnedMessages,
    code`
      - import org.springframework.amqp.core.Message;
      + import org.springframework.amqp.core.ReturnedMessage;
        import org.springframework.amqp.rabbit.core.RabbitTemplate;

      - class Sample implements RabbitTemplate.ReturnCallback {
      -   public void returnedMessage(Message message, int code, String text, String exchange, String key) { log(message, key); }
      + class Sample implements RabbitTemplate.ReturnsCallback {
      +   public void returnedMessage(ReturnedMessage returned) { log(returned.getMessage(), returned.getRoutingKey()); }
          void watch(RabbitTemplate rabbit) {
      -     rabbit.setReturnCallback((message, code, text, exchange, key) -> log(code));
      +     rabbit.setReturnsCallback((returned) -> log(returned.getReplyCode()));
          }
        }
    `,
  ));

it("a Feign client's mapping becomes its path, unless a controller needs it", () =>
  checkPatch(
    feignClients,
    code`
        import org.springframework.cloud.openfeign.FeignClient;
        import org.springframework.web.bind.annotation.*;

      - @FeignClient("stock")
      - @RequestMapping("/items")
      + @FeignClient(value = "stock", path = "/items")
        interface Sample {}

        @FeignClient("orders") @RequestMapping("/orders") interface Orders {}
        @RestController class OrderController implements Orders {}
    `,
    { findings: [{ severity: 'blocker', line: 7 }] },
  ));

it("Liquibase's contexts are joined, and a batch time is read as a date", () =>
  checkPatch(
    changedResults,
    code`
      + import java.sql.Timestamp;
        import java.util.List;
        import org.springframework.batch.core.JobExecution;
        import org.springframework.boot.autoconfigure.liquibase.LiquibaseProperties;
      + import org.springframework.util.StringUtils;

        class Sample {
      -   void copy(LiquibaseProperties properties) { liquibase.setContexts(properties.getContexts()); }
      -   long start(JobExecution execution) { return execution.getStartTime().getTime(); }
      +   void copy(LiquibaseProperties properties) { liquibase.setContexts(StringUtils.collectionToCommaDelimitedString(properties.getContexts())); }
      +   long start(JobExecution execution) { return Timestamp.valueOf(execution.getStartTime()).getTime(); }
        }
    `,
  ));

it('AssertJ still checks the one property that is extracted from an object', () =>
  checkPatch(
    assertJExtracting,
    code`
        class Sample {
          void check(Sample one, java.util.List<Sample> many) {
      -     assertThat(one).isNotNull().extracting("name").contains("bolt");
      -     assertThat(one).extracting("name").doesNotContainNull();
      +     assertThat(one).isNotNull().extracting("name").isEqualTo("bolt");
      +     assertThat(one).extracting(new String[] {"name"}).doesNotContainNull();
            assertThat(one).extracting("name", "size").contains("bolt");
            assertThat(many).extracting("name").contains("bolt");
          }
        }
    `,
  ));

it('gives a former `ResourceSupport` its own type as the type argument', () =>
  checkPatch(
    [movedTypes, representationModels],
    code`
      - import org.springframework.hateoas.ResourceSupport;
      + import org.springframework.hateoas.RepresentationModel;
        import org.springframework.stereotype.Component;

        @Component
      - class Sample<T> extends ResourceSupport {}
      + class Sample<T> extends RepresentationModel<Sample<T>> {}
    `,
  ));

it('adapts a future with callbacks that is held in a `var`', async () => {
  const path = 'src/main/java/Sample.java';
  const { texts } = await runRules(changedResults, {
    [path]: code`
      import org.springframework.kafka.core.KafkaTemplate;

      class Sample {
        void run(KafkaTemplate<String, String> kafka) {
          var sent = kafka.send("a", "b");
          sent.addCallback(result -> {}, failure -> {});
        }
      }
    `,
  });
  expect(texts[path]).toContain('var sent = new CompletableToListenableFutureAdapter<>(kafka.send("a", "b"));');
});

it('leaves one `@SpringBootApplication` on a class that also had `@SpringCloudApplication`', async () => {
  const path = 'src/main/java/Sample.java';
  const { texts } = await runRules([movedTypes, obsoleteAnnotations], {
    [path]: code`
      import org.springframework.boot.autoconfigure.SpringBootApplication;
      import org.springframework.cloud.client.SpringCloudApplication;

      @SpringCloudApplication
      @SpringBootApplication(scanBasePackages = "shop")
      class Sample {}
    `,
  });
  expect(texts[path]!.match(/@SpringBootApplication.*/g)).toEqual([
    '@SpringBootApplication(scanBasePackages = "shop")',
  ]);
});
